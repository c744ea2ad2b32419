// Building elements. Strings always become text nodes, so users' text can never become markup.

/** @typedef {Node | string | null | undefined | false} Child */
/** @typedef {Record<string, string | number | boolean | null | undefined | ((event: any) => unknown)>} Props */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Props} props Attributes, and listeners under names that start with "on".
 */
export function set(element, props) {
  for (const [name, value] of Object.entries(props)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value);
    else if (value == null || (value === false && !name.startsWith("aria-"))) element.removeAttribute(name);
    else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
  return element;
}

/**
 * Replace an element's children.
 * @template {Element} E
 * @param {E} element
 * @param {(Child | Child[])[]} children
 */
export function fill(element, ...children) {
  element.replaceChildren(.../** @type {(Node | string)[]} */ (children.flat().filter(Boolean)));
  return element;
}

/**
 * Like `fill`, but a child that would be replaced by its equal stays, so the browser need not lay it out again.
 * @param {Element} element
 * @param {(Node | Node[])[]} children
 */
export function refill(element, ...children) {
  const [old, wanted] = [[...element.childNodes], children.flat()];
  wanted.forEach((child, place) => {
    if (!old[place]) element.append(child);
    else if (!old[place].isEqualNode(child)) old[place].replaceWith(child);
  });
  for (const child of old.slice(wanted.length)) child.remove();
}

/**
 * An HTML element.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Props | string} [props] A string gives the class.
 * @param {(Child | Child[])[]} children
 */
export function h(tag, props = {}, ...children) {
  const attributes = typeof props === "string" ? { class: props || null } : props;
  return fill(set(document.createElement(tag), attributes), ...children);
}

/**
 * An SVG element.
 * @template {keyof SVGElementTagNameMap} K
 * @param {K} tag
 * @param {Props} [props]
 * @param {(Child | Child[])[]} children
 */
export function svg(tag, props = {}, ...children) {
  return fill(set(document.createElementNS("http://www.w3.org/2000/svg", tag), props), ...children);
}

/**
 * @param {Child | Child[]} label
 * @param {(event: MouseEvent) => unknown} onclick
 * @param {Props} [props]
 */
export function button(label, onclick, props = {}) {
  return h("button", { type: "button", onclick, ...props }, label);
}

/**
 * A drop-down list.
 * @param {Record<string, string>} options Labels by value.
 * @param {Props} [props]
 */
export function select(options, props = {}) {
  return h(
    "select",
    props,
    Object.entries(options).map(([value, label]) => h("option", { value }, label)),
  );
}

/**
 * A row of buttons of which one is pressed.
 * @param {string} label
 * @param {Record<string, string>} options Labels by value.
 * @param {(value: string) => void} onChoose
 */
export function segmented(label, options, onChoose) {
  const buttons = Object.entries(options).map(([value, text]) =>
    button(text, () => choose(value), { value }),
  );
  /** @param {string} value */
  function mark(value) {
    for (const each of buttons) set(each, { "aria-pressed": each.value === value });
  }
  /** @param {string} value */
  function choose(value) {
    mark(value);
    onChoose(value);
  }
  return {
    element: h("div", { class: "segmented", role: "group", "aria-label": label }, buttons),
    mark,
    choose,
  };
}

/**
 * Whether a key press belongs to a text field, a menu or a dialog rather than to the page.
 * @param {KeyboardEvent} event
 */
export function isTyping(event) {
  const within =
    "input:not([type=checkbox]), textarea, select, .vc dialog, [popover]:not(.steps-on), [role=menu]";
  return event.target instanceof Element && event.target.closest(within) !== null;
}

/**
 * Offer text or a blob as a file.
 * @param {string} filename
 * @param {BlobPart} content
 */
export function download(filename, content) {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  h("a", { href, download: filename }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @type {WeakMap<Element[][], Record<string, Set<number>>>} */
const flagged = new WeakMap();

/**
 * Give a class to the elements of the chosen things, and take it from the others. Only what changes is touched.
 * @param {Element[][]} things
 * @param {string} flag
 * @param {Iterable<number>} indices
 */
export function flagOnly(things, flag, indices) {
  const [known, chosen] = [flagged.get(things) ?? {}, new Set(indices)];
  const before = known[flag];
  for (const index of things.keys())
    if (before?.has(index) !== chosen.has(index))
      for (const element of things[index]) element?.classList.toggle(flag, chosen.has(index));
  flagged.set(things, { ...known, [flag]: chosen });
}
