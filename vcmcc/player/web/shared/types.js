// The shapes that Python sends. This module holds types only.

/**
 * A native instance file, possibly a half-built draft.
 * @typedef {object} Doc
 * @property {string} format
 * @property {number} version
 * @property {string} [name]
 * @property {string} [description]
 * @property {{ id: string, cost: number | string, x?: number, y?: number }[]} vertices
 * @property {{ id: string, vertices: string[] }[]} edges
 * @property {{ id: string, edges: string[], k: number }[]} constraints
 */

/** @typedef {[size: number, text: string]} Amount */
/** @typedef {{ x: number, y: number }} Point */
/** @typedef {{ kind: "vertex" | "edge" | "constraint", index: number }} Target */
/** @typedef {{ name: string, description: string, vertices: number, edges: number, f: number, r: number }} Facts */

/**
 * From drawing/scene.py.
 * @typedef {object} Scene
 * @property {(Point & { id: string, cost: Amount })[]} vertices
 * @property {(Point & { id: string, members: number[], constraints: number[] })[]} edges
 * @property {{ id: string, k: number, edges: number[] }[]} constraints
 * @property {boolean} legible Whether the drawing is clean enough to open with.
 */

/**
 * One snapshot, from player/playback.py.
 * @typedef {object} Step
 * @property {"start" | "raise" | "select" | "fulfil" | "reset" | "done"} event
 * @property {number} iteration
 * @property {string} title
 * @property {(string | Target)[]} words
 * @property {(string | Target)[]} brief The sentence while presenting.
 * @property {number | null} vertex
 * @property {number[]} ties
 * @property {number} bought How many of `Run.order` are in the cover.
 * @property {number[]} covered
 * @property {number[]} unfulfilled
 * @property {number[]} fulfilled
 * @property {number[]} residual
 * @property {number[]} held How many of its `Run.duals` each constraint holds.
 * @property {number[]} rows Each vertex's place in `Run.rows`.
 * @property {string} cost
 * @property {string} bound
 */

/**
 * From teaching/questions.py.
 * @typedef {object} Question
 * @property {number} step
 * @property {"vertex" | "number" | "constraints"} kind
 * @property {string} prompt
 * @property {string[]} answers
 * @property {{ answer: string[], text: string }[]} slips
 * @property {string} hint
 * @property {string} worked
 * @property {string} [working] The calculation without its result.
 * @property {string} [vertex] The one that a number is about.
 */

/** @typedef {string | null} Text */

/**
 * @typedef {object} Run
 * @property {"run"} kind
 * @property {Facts} facts
 * @property {Scene} scene
 * @property {boolean} reset
 * @property {Record<number, string>} choices
 * @property {number[]} order
 * @property {{ t: Amount, elapsed: Amount }[]} rounds
 * @property {[residual: number, z: string][][]} duals By constraint, then by iteration.
 * @property {Step[]} steps
 * @property {[offers: number, betas: number, slack: Text, speed: Text, time: Text, refund: Text][]} rows
 * @property {unknown[][]} lists
 * @property {Question[]} questions
 * @property {number} peak The step at which the dual values add up to the lower bound.
 * @property {WhatIf | null} whatIf
 */

/**
 * @typedef {object} WhatIf
 * @property {string} title
 * @property {Run | null} published The algorithm's own run, unless it is too long to replay.
 * @property {[own: number, published: number][]} frames The two runs' steps, side by side.
 * @property {number | null} parting The frame in which they first buy different vertices.
 * @property {string} how How they part.
 * @property {string} verdict The two costs.
 */

/**
 * @typedef {object} Outcome
 * @property {"outcome"} kind
 * @property {string} note
 * @property {string} cost
 * @property {string} bound
 * @property {string} ratio
 * @property {[vertex: string, cost: string, t: string, fulfilled: string[]][]} iterations
 */

/** @typedef {{ kind: "draft", problem: string }} Unfinished */

/**
 * A stretch of a vertex's cost, in shares of that cost. `ghost` is what a reset has just taken back.
 * @typedef {{ constraint: number, start: number, length: number, ghost: number }} Segment
 */

/**
 * What Streamlit hands to boot.js.
 * @typedef {object} Component
 * @property {HTMLElement} parentElement
 * @property {any} data
 * @property {(name: string, value: unknown) => void} setStateValue
 * @property {(name: string, value: unknown) => void} setTriggerValue
 */

/**
 * What boot.js hands to a view.
 * @typedef {object} Mount
 * @property {HTMLElement} root
 * @property {any} data
 * @property {AbortSignal} signal Aborted when the view leaves the page.
 * @property {(page: string) => void} go
 * @property {(value: unknown) => void} send
 */

/** @typedef {{ update?: (data: any) => void }} View */

export {};
