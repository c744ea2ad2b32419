// Long lists whose rows are painted only while they can be seen. The others get the class "far".

const [ALWAYS_PAINTED, MOST_CELLS] = [40, 500];

/**
 * @param {HTMLElement} scroller
 * @param {HTMLElement[]} rows
 * @param {(index: number) => void} paint
 * @param {AbortSignal} signal
 * @param {number} [cells] In a row, if they may be many.
 * @returns {() => void} Paints the rows in view; the others are painted as they scroll in.
 */
export function lazyRows(scroller, rows, paint, signal, cells = 1) {
  const visible = new Set(rows.slice(0, ALWAYS_PAINTED).keys());
  if (rows.length > ALWAYS_PAINTED || rows.length * cells > MOST_CELLS) {
    const place = new Map(rows.map((row, index) => [/** @type {Element} */ (row), index]));
    const observer = new IntersectionObserver(
      (entries) => {
        for (const { target, isIntersecting } of entries) {
          const index = place.get(target) ?? 0;
          if (!isIntersecting) visible.delete(index);
          else if (!visible.has(index)) {
            visible.add(index);
            paint(index);
          }
        }
        rows.forEach((row, index) => void row.classList.toggle("far", !visible.has(index)));
      },
      { root: scroller, rootMargin: "60px" },
    );
    for (const row of rows) observer.observe(row);
    signal.addEventListener("abort", () => observer.disconnect());
  }
  return () => {
    for (const index of visible) paint(index);
  };
}

/**
 * Scroll a panel, and nothing around it, so that one row is in view.
 * @param {HTMLElement} scroller
 * @param {HTMLElement} row
 */
export function reveal(scroller, row) {
  const [outer, inner] = [scroller.getBoundingClientRect(), row.getBoundingClientRect()];
  // Headers that stay put cover the ends of the panel.
  const { scrollPaddingTop, scrollPaddingBottom } = getComputedStyle(scroller);
  const [above, below] = [scrollPaddingTop, scrollPaddingBottom].map((size) => Number.parseFloat(size) || 0);
  if (inner.top < outer.top + above || inner.bottom > outer.bottom - below + 1) {
    scroller.scrollTop += inner.top - outer.top - (outer.height + above - below) / 2;
    // Or they would be blank until the observer has seen them.
    const rows = [...(row.parentElement?.children ?? [])];
    const place = rows.indexOf(row);
    for (const near of rows.slice(Math.max(place - ALWAYS_PAINTED, 0), place + ALWAYS_PAINTED))
      near.classList.remove("far");
  }
}
