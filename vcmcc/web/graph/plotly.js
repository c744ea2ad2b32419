// Loads plotly.js, once: from our own server, or from the text that a file holds.

/**
 * @typedef {object} Plotly
 * @property {(div: HTMLElement, data: object[], layout: object, config: object) => Promise<any>} react
 * @property {(div: HTMLElement) => void} purge
 */

export const CONFIG = { displayModeBar: false, doubleClick: false, showTips: false, typesetMath: false };

/** @type {Promise<Plotly> | null} */
let loading = null;

/** @returns {Promise<Plotly>} */
export function loadPlotly() {
  const page = /** @type {{ Plotly?: Plotly, plotlyText?: string }} */ (window);
  loading ??= new Promise((resolve, reject) => {
    if (page.plotlyText)
      document.head.append(Object.assign(document.createElement("script"), { text: page.plotlyText }));
    if (page.Plotly) return resolve(page.Plotly);
    if (page.plotlyText) return reject(new Error("This browser is too old for the drawing library."));
    const script = document.createElement("script");
    script.src = new URL("../plotly.min.js", import.meta.url).href;
    script.onload = () => resolve(/** @type {Plotly} */ (page.Plotly));
    script.onerror = () => {
      loading = null;
      reject(new Error("The drawing library could not be loaded. Check that vcmcc is running, then reload."));
    };
    document.head.append(script);
  });
  return loading;
}
