// Stopwatches that run inside the page. The benchmark runs this before the page's own scripts run.

/** Resolves just after the next frame has been painted. */
function painted() {
  return new Promise((resolve) =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now());
      port2.postMessage(null);
    }),
  );
}

/**
 * Milliseconds from the next input event until a frame shows the new state.
 * @param {string} type The kind of event that starts the watch.
 * @param {() => boolean} arrived
 * @returns {Promise<number>}
 */
function untilPainted(type, arrived) {
  return new Promise((resolve, reject) => {
    setTimeout(reject, 30_000, new Error("The page did not change."));
    /** @param {Event} event */
    const start = ({ timeStamp }) => {
      const observer = new MutationObserver(async () => {
        if (!arrived()) return;
        observer.disconnect();
        resolve((await painted()) - timeStamp);
      });
      observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
    };
    addEventListener(type, start, { capture: true, once: true });
  });
}

/** Take one step, and give the frames and milliseconds of its animation. */
async function animate() {
  document.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
  const began = performance.now();
  let frames = 0;
  for (; document.querySelector(".moving"); frames++) await new Promise(requestAnimationFrame);
  return [frames, performance.now() - began];
}

/**
 * Milliseconds from the start of the navigation until a frame shows this.
 * @param {string} selector
 * @param {number} [count]
 */
async function firstShown(selector, count = 1) {
  const deadline = performance.now() + 60_000;
  while (document.querySelectorAll(selector).length < count) {
    if (performance.now() > deadline) throw new Error(`${selector} was never shown.`);
    await new Promise(requestAnimationFrame);
  }
  return painted();
}

Object.assign(window, { probes: { untilPainted, animate, firstShown } });
