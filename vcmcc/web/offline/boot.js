// The one script that a file holds in plain text. It unpacks the others, or says why it cannot.

import { opened, unpacked } from "./parts.js";

/** Names are fitted in the app's own typeface. A system's may be a fifth wider, but it will do. */
async function addFont() {
  const face = new FontFace("Source Sans", await (await opened("font")).arrayBuffer(), { weight: "200 900" });
  document.fonts.add(await face.load());
}

export default async function boot() {
  const notice = /** @type {HTMLElement} */ (document.getElementById("unstarted"));
  notice.textContent = "";
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const followTheme = () => {
    document.documentElement.dataset.vcTheme = dark.matches ? "dark" : "light";
  };
  dark.addEventListener("change", followTheme);
  followTheme();
  try {
    const font = addFont().catch(() => {});
    const [data, plotlyText, text] = await Promise.all(["data", "plotly", "code"].map(unpacked));
    await font;
    document.head.append(Object.assign(document.createElement("script"), { text }));
    // plotly.js is slow to run and Build has no need of it, so that is left to graph/plotly.js.
    const page = /** @type {{ vcmcc?: { default: (data: unknown) => unknown } }} */ (
      Object.assign(window, { plotlyText })
    );
    if (!page.vcmcc) throw new Error("Its scripts were blocked.");
    await page.vcmcc.default(JSON.parse(data));
    notice.remove();
  } catch (error) {
    notice.textContent = `This page could not start. ${error instanceof Error ? error.message : error} Get the file again, and open it by itself.`;
  }
}
