// One question: the way to answer it, feedback on slips, a hint, and then the worked answer.

/** @import { Question, Target } from "../shared/types.js" */
/** @import { Child } from "../shared/dom.js" */
/** @import { Moment } from "./moment.js" */
import { button, fill, h, set } from "../shared/dom.js";
import { firstTries } from "../work/progress.js";
import { mark, readNumbers, UNREADABLE } from "./answers.js";

export class QuestionCard {
  /** Whether the answer has been given or shown. */
  settled = false;
  /** Whether the learner gave it. */
  solved = false;
  #slipped = false;
  #hinted = false;
  #feedback = h("div", { class: "feedback", role: "status", "data-testid": "feedback" });
  #prompt = h("p", "prompt");
  #controls = h("div", "answers");
  #help = button("Hint", () => this.help());

  /**
   * @param {Question} question
   * @param {Moment} moment The step on show while it is asked.
   * @param {(atFirstTry: boolean) => void} onSettled
   * @param {() => void} [onContinue] Given where a Continue button should follow the answer.
   * @param {(text: string) => Child | Child[]} [write] Given where the texts are our own, and hold formulas.
   */
  constructor(question, moment, onSettled, onContinue, write = String) {
    this.write = write;
    this.question = question;
    this.moment = moment;
    this.scene = moment.run.scene;
    this.onSettled = onSettled;
    this.onContinue = onContinue;
    fill(this.#prompt, write(question.prompt));
    fill(this.#controls, this.#inputs(moment), this.#help);
    this.element = h(
      "div",
      {
        class: "question",
        role: "group",
        "aria-label": this.#prompt.textContent,
        "data-asks": question.kind,
        tabindex: 0,
      },
      this.#prompt,
      this.#controls,
      this.#feedback,
    );
  }

  /** What the answer is, or is about, on the picture. */
  get targets() {
    const { kind, answers, vertex } = this.question;
    const ids = kind === "number" ? [vertex] : answers;
    /** @type {(of: Target["kind"], things: { id: string }[]) => Target[]} */
    const among = (of, things) =>
      things.flatMap(({ id }, index) => (ids.includes(id) ? { kind: of, index } : []));
    const { vertices, constraints } = this.scene;
    return kind === "constraints" ? among("constraint", constraints) : among("vertex", vertices);
  }

  focus() {
    (this.#controls.querySelector("input") ?? this.element).focus({ preventScroll: true });
  }

  /** @param {string[]} given */
  answer(given) {
    if (this.settled) return;
    if (this.question.kind === "number" && !readNumbers(given[0]).length) return this.#say("", UNREADABLE);
    const { right, why } = mark(this.question, given);
    this.solved = right;
    if (right) return this.#settle("right", "✓ Right.");
    this.#slipped = true;
    // Noted at once, since the question may be left and posed again.
    const { run } = this.moment;
    const place = run.questions.indexOf(this.question);
    if (place >= 0) firstTries(run).note(place, false);
    const { kind, working } = this.question;
    this.#say("wrong", "✗ Not quite.", kind === "vertex" ? this.#race(given[0], why) : `${why} ${working}`);
  }

  /**
   * What to say of a vertex that does not get tight next.
   * @param {string} id
   * @param {string} why The likely slip.
   */
  #race(id, why) {
    const { slack, speed, time } = this.moment.vertex(
      this.scene.vertices.findIndex((vertex) => vertex.id === id),
    );
    if (slack === null) return `${id} is already bought.`;
    if (time === null) return `${id} has speed 0: no constraint still needs an edge of it.`;
    return `${why} ${id} has slack ${slack} and speed ${speed}, so its time is ${time}. Another's is less.`;
  }

  /**
   * Take a click on the drawing as the answer, where a vertex is asked for.
   * @param {Target | null} target
   */
  point(target) {
    if (target?.kind === "vertex" && this.question.kind === "vertex")
      this.answer([this.scene.vertices[target.index].id]);
  }

  /** The hint the first time, the worked answer the second. */
  help() {
    if (this.#hinted) return this.reveal();
    this.#hinted = true;
    this.#help.textContent = "Show the answer";
    this.#say("", "Hint.", this.question.hint);
  }

  reveal() {
    this.#slipped = true;
    this.#settle("", "Answer.");
  }

  /** @param {Moment} moment */
  #inputs(moment) {
    const { vertices, constraints } = moment.run.scene;
    if (this.question.kind === "vertex") {
      const open = vertices.filter((_, index) => !moment.cover.includes(index));
      if (open.reduce((sum, { id }) => sum + id.length + 4, 0) > 80) {
        const list = h(
          "select",
          { "aria-label": "Vertex" },
          open.map(({ id }) => h("option", { value: id }, id)),
        );
        return [
          "Click it, or choose",
          list,
          button("Check", () => this.answer([list.value]), { class: "primary" }),
        ];
      }
      return h(
        "div",
        "options",
        open.map(({ id }) => button(id, () => this.answer([id]), { "aria-label": `Vertex ${id}` })),
      );
    }
    if (this.question.kind === "number") {
      const field = h("input", {
        "aria-label": "Your number",
        placeholder: "such as 7/2",
        autocomplete: "off",
        maxlength: 200,
      });
      const check = () => this.answer([field.value]);
      set(field, { onkeydown: (event) => event.key === "Enter" && [event.preventDefault(), check()] });
      return [field, button("Check", check, { class: "primary" })];
    }
    const boxes = moment.step.unfulfilled.map((index) =>
      h("input", { type: "checkbox", value: constraints[index].id }),
    );
    const ticked = () => boxes.filter((box) => box.checked).map((box) => box.value);
    const check = button("None of them", () => this.answer(ticked()), { class: "primary" });
    const relabel = () => fill(check, ticked().length ? "Check" : "None of them");
    return [
      h(
        "div",
        { class: "options", onchange: relabel },
        boxes.map((box) => h("label", "", box, box.value)),
      ),
      check,
    ];
  }

  /**
   * @param {string} tone
   * @param {string} verdict
   */
  #settle(tone, verdict) {
    this.settled = true;
    this.#say(tone, verdict, this.question.worked);
    const onward = this.onContinue && button("Continue", this.onContinue, { class: "primary" });
    this.#controls.remove();
    if (onward) this.element.append(onward);
    this.element.scrollTop = this.element.scrollHeight;
    (onward || this.element).focus({ preventScroll: true });
    this.onSettled(!this.#slipped);
  }

  /**
   * @param {string} tone
   * @param {string} verdict
   * @param {string} [text]
   */
  #say(tone, verdict, text = "") {
    fill(this.#feedback, h("b", tone, verdict), " ", this.write(text));
    this.#feedback.scrollIntoView({ block: "nearest" });
  }
}
