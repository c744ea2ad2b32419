// The toolbar of Compare, which Python lays out. It tells Python the instance and the theme.

/** @import { Mount, View } from "../shared/shapes.js" */
import { loadPlotly } from "../graph/plotly.js";
import { h } from "../shared/dom.js";
import { arrive } from "../shell/arrival.js";
import { shareButton } from "../shell/share.js";
import { toolbar } from "../shell/toolbar.js";
import { work } from "../work/work.js";

/**
 * @param {Mount} mount
 * @returns {Promise<View>}
 */
export default async function bridge(mount) {
  const { root, signal } = mount;
  await arrive(mount);
  const others = root.appendChild(h("style"));
  let sent = "";

  function send() {
    const state = { revision: work.revision, dark: document.documentElement.dataset.vcTheme === "dark" };
    // Streamlit leaves the last instance's report on the page until the next is ready.
    others.textContent = `[class*="st-key-findings-"]:not(.${CSS.escape(`st-key-findings-${work.revision}`)}) { display: none }`;
    if (sent === JSON.stringify(state)) return;
    sent = JSON.stringify(state);
    mount.send({ ...state, instance: work.instance });
  }

  root.prepend(toolbar(mount, shareButton(mount)));
  work.addEventListener("change", send, { signal });
  send();
  loadPlotly().catch(() => {});
  return { update: send };
}
