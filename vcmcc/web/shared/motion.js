// Animation, unless the visitor has asked for less of it.

function calm() {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

/** Runs one animation at a time; starting another abandons the last. */
export class Animator {
  #frame = 0;

  /**
   * @param {number} duration In milliseconds; with 0 the end is painted at once.
   * @param {(progress: number) => void} paint Given 0 to 1.
   */
  run(duration, paint) {
    this.stop();
    if (!duration || calm()) return paint(1);
    const began = performance.now();
    const tick = () => {
      const progress = Math.min((performance.now() - began) / duration, 1);
      paint(progress);
      if (progress < 1) this.#frame = requestAnimationFrame(tick);
    };
    paint(0);
    this.#frame = requestAnimationFrame(tick);
  }

  stop() {
    cancelAnimationFrame(this.#frame);
  }
}

/** @param {number} progress */
export function ease(progress) {
  const clamped = Math.min(Math.max(progress, 0), 1);
  return clamped * clamped * (3 - 2 * clamped);
}
