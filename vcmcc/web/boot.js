// The one script that Streamlit holds. It loads a view and keeps it alive across reruns.

/** @import { Component, Mount, View } from "./shared/shapes.js" */

/** @type {WeakMap<HTMLElement, { controller: AbortController, view: Promise<View>, latest: Component }>} */
const mounted = new WeakMap();

// The niceties below rest on Streamlit's private names. Without those they do nothing.

const connection = () => document.querySelector(".stApp")?.getAttribute("data-test-connection-state");
const isOffline = () => /PINGING_SERVER|CONNECTING|DISCONNECTED_FOREVER/.test(connection() ?? "");

// Streamlit remembers a chosen theme only for the address that the visit began at. This passes it to every page.
addEventListener("pagehide", () => {
  /** @param {string} address */
  const keyOf = (address) => `stActiveTheme-${new URL(address, document.baseURI).pathname}-v2`;
  try {
    const chosen = localStorage.getItem(keyOf(performance.getEntriesByType("navigation")[0].name));
    if (!chosen) return;
    for (const page of [".", "build", "proof", "compare", "learn"]) localStorage.setItem(keyOf(page), chosen);
  } catch {
    // Storage is forbidden or full.
  }
});

// When the server stops, Streamlit covers the page with a dialog. The open run needs no server, and the
// header already says that it is reconnecting, so that dialog is closed as it opens.
new MutationObserver(() => {
  if (!isOffline()) return;
  const close = document.querySelector('[data-testid="stDialog"] button[aria-label="Close"]');
  if (close instanceof HTMLElement) close.click();
}).observe(document.body, { childList: true });

// After some faults Streamlit stops trying to reconnect, and only a reload helps.
new MutationObserver(() => {
  if (connection() !== "DISCONNECTED_FOREVER" || document.getElementById("disconnected")) return;
  /** @type {(parent: Element, tag: string, properties: object) => HTMLElement} */
  const add = (parent, tag, properties) =>
    parent.appendChild(Object.assign(document.createElement(tag), properties));
  const root = add(document.body, "div", { id: "disconnected", className: "vc" });
  const notice = add(root, "div", { className: "notice error", role: "alert" });
  add(notice, "p", { textContent: "The connection is lost. Your work is safe in this browser." });
  add(notice, "button", { textContent: "Reload", onclick: () => location.reload() });
}).observe(document.body, { subtree: true, attributeFilter: ["data-test-connection-state"] });

/**
 * Streamlit calls this at first, and again whenever the data or the theme changes.
 * @param {Component} component
 */
export default function boot(component) {
  const { parentElement: parent, data } = component;
  followTheme(parent);
  const known = mounted.get(parent);
  const entry = known ?? start(component);
  entry.latest = component;
  if (known) known.view.then((view) => view.update?.(data));
  // Streamlit also runs this when one call overtakes another, so it asks whether the view really left.
  return () => setTimeout(() => parent.isConnected || entry.controller.abort());
}

/** @param {Component} component */
function start(component) {
  const { parentElement: parent, data } = component;
  const controller = new AbortController();
  const root = parent.appendChild(document.createElement("div"));
  root.className = "vc";
  /** @type {Mount} */
  const mount = {
    root,
    data,
    signal: controller.signal,
    go: (page) => {
      entry.latest.setTriggerValue("go", page);
      if (isOffline()) root.dispatchEvent(new Event("offline"));
    },
    send: (value) => entry.latest.setStateValue("value", value),
  };
  /** @type {Promise<View>} */
  const view = import(new URL(`${data.assets}${data.view}.js`, document.baseURI).href).then(
    async (module) => (await module.default(mount)) ?? {},
    () => {
      root.textContent = "This page could not be loaded. Check that vcmcc is running, then reload.";
      return {};
    },
  );
  /** @type {{ controller: AbortController, view: Promise<View>, latest: Component }} */
  const entry = { controller, view, latest: component };
  mounted.set(parent, entry);
  return entry;
}

/** @param {HTMLElement} parent */
function followTheme(parent) {
  const probe = parent.appendChild(document.createElement("span"));
  probe.style.cssText = "color:var(--st-background-color);forced-color-adjust:none";
  const [red = 255, green = 255, blue = 255] = getComputedStyle(probe).color.match(/\d+/g)?.map(Number) ?? [];
  probe.remove();
  document.documentElement.dataset.vcTheme = red + green + blue < 384 ? "dark" : "light";
}
