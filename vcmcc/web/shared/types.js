// The shapes that Python sends and takes. Do not edit: run `python .ci/write_types.py`.

/**
 * Each call's request and answer.
 * @typedef {object} Calls
 * @property {{ request: RunRequest, answer: Run | Outcome | Unfinished }} run
 * @property {{ request: RunRequest, answer: Proof | Undrawn | Unfinished }} proof
 * @property {{ request: StopRequest, answer: StopAnswer }} stop
 * @property {{ request: NoRequest, answer: Lecture }} lecture
 * @property {{ request: NoRequest, answer: LoadAnswer }} launch
 * @property {{ request: LoadRequest, answer: LoadAnswer }} load
 * @property {{ request: ReadRequest, answer: Reading }} read
 * @property {{ request: StepRequest, answer: Token }} link
 * @property {{ request: Token, answer: Linked }} unlink
 * @property {{ request: ExportRequest, answer: Download }} export
 * @property {{ request: CourseRequest, answer: Download }} course
 * @property {{ request: RunRequest, answer: Worksheet }} worksheet
 * @property {{ request: InstanceRequest, answer: Review }} review
 * @property {{ request: ParseRequest, answer: ParseAnswer }} parse
 * @property {{ request: TidyRequest, answer: InstanceAnswer }} tidy
 * @property {{ request: RandomRequest, answer: InstanceAnswer }} random
 * @property {{ request: TrialRequest, answer: InstanceAnswer }} trial
 * @property {{ request: NoRequest, answer: Material }} lesson
 * @property {{ request: ActivityRequest, answer: Activity }} activity
 * @property {{ request: RunRequest, answer: Workpiece }} picture
 * @property {{ request: CoverRequest, answer: Report }} cover
 * @property {{ request: AnswersRequest, answer: AnswerKey }} answers
 * @property {{ request: ExerciseRequest, answer: Workpiece }} exercise
 * @property {{ request: CostsRequest, answer: CostsAnswer }} costs
 */

/**
 * vcmcc.player.learning. A chapter's runs, with the questions on them or else the judgement of every set of vertices.
 * @typedef {object} Activity
 * @property {Run[]} runs
 * @property {Stop[]} stops
 * @property {Record<string, Report>} reports
 */

/**
 * vcmcc.calls.learning.
 * @typedef {object} ActivityRequest
 * @property {number} chapter
 */

/**
 * vcmcc.drawing.scene. A number for the browser: a float to draw with, and the text to show.
 * @typedef {[size: number, text: string]} Amount
 */

/**
 * vcmcc.teaching.answers. The right entries of a table, and the known wrong ones.
 * @typedef {object} AnswerKey
 * @property {Record<string, Cell>} cells By name, such as "2 slack c". One that should stay empty is missing.
 * @property {string[]} bought The vertex that each iteration buys.
 * @property {string[]} waiting The unfulfilled constraints before each iteration.
 * @property {Record<string, number>} costs By vertex. They bound how far rounding can move a slack.
 * @property {string} total The cover and its cost.
 */

/**
 * vcmcc.calls.learning. By default the key has every cell. A `bare` one only tells right from wrong.
 * @typedef {object} AnswersRequest
 * @property {Doc} instance
 * @property {boolean} [cap]
 * @property {boolean} [balance]
 * @property {boolean} [reset]
 * @property {Record<string, string>} [choices]
 * @property {Changes} [changes]
 * @property {string[]} [cells]
 * @property {boolean} [bare]
 */

/**
 * vcmcc.player.proof_shape. One vertex's (∗). `room` is what the checker finds left, and `slack` the solver's, until bought.
 * @typedef {[load: string, cost: string, fits: boolean, room: string, slack: string | null, holds: boolean]} Balance
 */

/**
 * vcmcc.player.run.
 * @typedef {[constraint: number, beta: number, reach: number]} Beta
 */

/**
 * vcmcc.player.proof_shape. Lemmas 4 to 6 for one constraint.
 * @typedef {object} Bill
 * @property {number} constraint
 * @property {number[]} values Its dual value at each step, until that changes no more.
 * @property {Amount} value Its dual value when it is fulfilled.
 * @property {Amount} earlier
 * @property {Amount} last
 * @property {number} lastVertex
 * @property {Amount} later What it pays after that.
 * @property {Amount} charge
 * @property {Amount} cap
 * @property {boolean} holds
 * @property {boolean} pictured Whether it is among those that come closest to their caps.
 * @property {string} share The part of the lower bound that its dual value may reach.
 * @property {Amount} stair That part's size.
 */

/**
 * vcmcc.teaching.answers. The parts of a `Question` that marking needs.
 * @typedef {object} Cell
 * @property {"vertex" | "number" | "constraints"} kind
 * @property {string[]} answers
 * @property {Slip[]} slips
 * @property {string} hint
 * @property {string} worked
 */

/**
 * vcmcc.player.what_if. Other numbers to try: costs as typed by vertex, and k by constraint.
 * @typedef {object} Changes
 * @property {Record<string, string>} [costs]
 * @property {Record<string, number>} [k]
 */

/**
 * vcmcc.teaching.lesson. A few paragraphs and one thing to do. Formulas stand between dollar signs.
 * @typedef {object} Chapter
 * @property {string} topic Its name in its address, and in `activities.py`.
 * @property {string} title
 * @property {string} gist What stands in for the paragraphs while presenting.
 * @property {string[]} paragraphs One that starts with a tab is a formula, with a tab between it and the words beside it.
 * @property {string} moral Shown once the task is done.
 * @property {string} sample The instance in its picture.
 * @property {"graph" | "rows" | "symbols" | "figure"} picture The graph alone, or with the constraints' rows, their symbols too, and Figure 2 as well.
 * @property {[string, string][]} links The words and the address of each place in Practise that it leads to.
 */

/**
 * vcmcc.calls.learning.
 * @typedef {object} CostsAnswer
 * @property {Doc} instance
 * @property {string} summary
 */

/**
 * vcmcc.calls.learning.
 * @typedef {object} CostsRequest
 * @property {Doc} instance
 * @property {number} seed
 */

/**
 * vcmcc.calls.course. What a course file starts with. `python` names the parts that make Python, in a full one.
 * @typedef {object} Course
 * @property {CourseData} data
 * @property {Recording} lesson
 * @property {string[]} python
 */

/**
 * vcmcc.calls.course. What the views of a course are given. `files` are the lecturer's instances.
 * @typedef {object} CourseData
 * @property {Record<string, Doc>} samples
 * @property {Formats} formats
 * @property {Record<string, number>} drawingLimit
 * @property {Record<string, Lecture>} lectures
 * @property {Record<string, number>} lectureLimits
 * @property {Doc[]} files
 * @property {ExerciseRequest[]} exercises
 */

/**
 * vcmcc.calls.sharing. What goes into the course beside the samples. `lecture` is the text of its file.
 * @typedef {object} CourseRequest
 * @property {Doc} [instance]
 * @property {string} [lecture]
 */

/**
 * vcmcc.calls.learning.
 * @typedef {object} CoverRequest
 * @property {Doc} instance
 * @property {string[]} vertices
 */

/**
 * vcmcc.formats.native. A native instance file, possibly a half-built draft.
 * @typedef {object} Doc
 * @property {string} format
 * @property {number} version
 * @property {string} [name]
 * @property {string} [description]
 * @property {DocVertex[]} vertices
 * @property {DocEdge[]} edges
 * @property {DocConstraint[]} constraints
 */

/**
 * vcmcc.formats.native.
 * @typedef {object} DocConstraint
 * @property {string} id
 * @property {string[]} edges
 * @property {number} k
 */

/**
 * vcmcc.formats.native.
 * @typedef {object} DocEdge
 * @property {string} id
 * @property {string[]} vertices
 */

/**
 * vcmcc.formats.native.
 * @typedef {object} DocVertex
 * @property {string} id
 * @property {number | string} cost
 * @property {number} [x]
 * @property {number} [y]
 */

/**
 * vcmcc.calls.sharing.
 * @typedef {object} Download
 * @property {string} text
 */

/**
 * vcmcc.player.run.
 * @typedef {[residual: number, z: string]} DualText
 */

/**
 * vcmcc.player.run. What one z adds to its constraint's dual value, k × z, and that value after the raise.
 * @typedef {[added: Amount, total: Amount]} DualValue
 */

/**
 * vcmcc.player.run. Each vertex's cost and each raise's time as a fraction, from which held time is counted.
 * @typedef {object} Exact
 * @property {string[]} costs
 * @property {string[]} times
 */

/**
 * vcmcc.calls.learning.
 * @typedef {object} ExerciseRequest
 * @property {number} seed
 * @property {number} level
 * @property {number} series
 * @property {boolean} [tie]
 * @property {boolean} [resetMatters]
 */

/**
 * vcmcc.calls.sharing. All but `kind` say where the offline player opens.
 * @typedef {object} ExportRequest
 * @property {Doc} instance
 * @property {boolean} [cap]
 * @property {boolean} [balance]
 * @property {boolean} [reset]
 * @property {Record<string, string>} [choices]
 * @property {Changes} [changes]
 * @property {number} [step]
 * @property {string} [kind]
 * @property {number} [frame]
 * @property {string} [view]
 * @property {boolean} [predict]
 * @property {boolean} [formulas]
 * @property {boolean} [bars]
 * @property {boolean} [prices]
 * @property {string} [time]
 */

/**
 * vcmcc.player.run.
 * @typedef {object} Facts
 * @property {string} name
 * @property {string} description
 * @property {number} vertices
 * @property {number} edges
 * @property {number} f
 * @property {number} r
 */

/**
 * vcmcc.player.proof_shape.
 * @typedef {[lemma: string, holds: boolean, detail: string, applies: boolean]} Finding
 */

/**
 * vcmcc.calls.constants.
 * @typedef {object} Formats
 * @property {Record<string, string>} titles
 * @property {number} mostBytes
 */

/**
 * vcmcc.calls.request.
 * @typedef {object} InstanceAnswer
 * @property {Doc} instance
 */

/**
 * vcmcc.calls.request.
 * @typedef {object} InstanceRequest
 * @property {Doc} instance
 */

/**
 * vcmcc.calls.course. The parts that a course file opens only when they are needed.
 * @typedef {object} Later
 * @property {Recording[]} recordings
 * @property {Licence[]} licences
 */

/**
 * vcmcc.formats.lecture.
 * @typedef {object} Lecture
 * @property {string} format
 * @property {number} version
 * @property {string} title
 * @property {LectureStop[]} stops
 */

/**
 * vcmcc.formats.lecture. A place with its words. Without an `instance` or a `sample` it is a title slide.
 * @typedef {object} LectureStop
 * @property {string} [title]
 * @property {string} [remark]
 * @property {Doc} [instance]
 * @property {string} [sample]
 * @property {"steps" | "proof"} [page]
 * @property {string} [address]
 * @property {number | "end"} [until] The last step that the clicker walks to. On the proof's page, steps are its parts.
 */

/**
 * vcmcc.export.runtime. What is embedded, and its terms.
 * @typedef {[title: string, text: string]} Licence
 */

/**
 * vcmcc.calls.sharing.
 * @typedef {object} Linked
 * @property {Doc} instance
 * @property {number} step
 * @property {boolean} reset
 * @property {Record<number, string>} choices
 */

/**
 * vcmcc.calls.opening.
 * @typedef {object} LoadAnswer
 * @property {Doc} instance
 * @property {string[]} notices
 */

/**
 * vcmcc.calls.opening. The arguments of `formats.read`, where "" is none. The file name is a label, and is never opened. Where there may be several values, a slash parts them. No sheet has one in its name.
 * @typedef {object} LoadRequest
 * @property {string} [format]
 * @property {string} [constraints]
 * @property {string} [filename]
 * @property {string} [sheet]
 * @property {string} [rows]
 * @property {string} [columns]
 * @property {string} [row_is]
 * @property {string} [named]
 * @property {string} [split]
 * @property {string} [skip_rows]
 * @property {string} [skip_columns]
 * @property {string} [skip_sheet]
 * @property {string} [cost_column]
 */

/**
 * vcmcc.player.learning.
 * @typedef {object} Material
 * @property {Chapter[]} chapters
 * @property {[string, string, string][]} glossary
 * @property {string} citation
 * @property {Record<number, string>} levels
 */

/**
 * vcmcc.player.proof_shape.
 * @typedef {object} Named
 * @property {string} id
 */

/**
 * vcmcc.calls.request.
 * @typedef {Record<string, never>} NoRequest
 */

/**
 * vcmcc.player.run.
 * @typedef {[constraint: number, size: number, text: string]} Offer
 */

/**
 * vcmcc.player.run. The result alone, of a run that cannot be replayed.
 * @typedef {object} Outcome
 * @property {"outcome"} kind
 * @property {string} note
 * @property {string} cost
 * @property {string} bound
 * @property {string} ratio
 * @property {Purchase[]} iterations
 */

/**
 * vcmcc.calls.building. `asides` are the lines, from 1, that are neither comments nor part of the instance. Once a constraint names an edge by its number, `edgeNames` has the name to write in front of each line that is an unnamed edge. It is None where the notation has no place for them.
 * @typedef {object} ParseAnswer
 * @property {Doc} instance
 * @property {[number, string][] | null} edgeNames
 * @property {boolean} automatic
 * @property {string} understood
 * @property {number[]} asides
 */

/**
 * vcmcc.calls.building. `automatic` says that no person has placed anything, so the layout may follow the text. `earlier` is the drawing as it was before the typing began. Its places return if its edges do.
 * @typedef {object} ParseRequest
 * @property {Doc} instance
 * @property {string} [text]
 * @property {string} [format]
 * @property {boolean} [automatic]
 * @property {Doc} [earlier]
 */

/**
 * vcmcc.player.proof_shape. What one constraint offers a vertex; or, with no constraint, what they all do.
 * @typedef {[constraint: number | null, amount: Amount]} Part
 */

/**
 * vcmcc.player.proof_shape. A constraint that pays or a vertex that is paid for; or the smallest several of them together.
 * @typedef {[members: number[], amount: Amount]} Party
 */

/**
 * vcmcc.player.proof_shape. Who pays for each bought vertex. A flow goes from a place in `payers` to one in `purchases`.
 * @typedef {object} Payments
 * @property {Party[]} payers
 * @property {Party[]} purchases
 * @property {[number, number, Amount][]} flows
 */

/**
 * vcmcc.player.run. The edges' prices. That of edge e at step s is `amounts[rows[steps[s]][e]]`.
 * @typedef {object} Prices
 * @property {Amount[]} amounts
 * @property {number[][]} rows
 * @property {number[]} steps
 */

/**
 * vcmcc.player.proof_shape. The checker's findings on one run.
 * @typedef {object} Proof
 * @property {boolean} cap
 * @property {boolean} balance
 * @property {boolean} reset
 * @property {"proof"} kind
 * @property {string} without The rules that are off, in words.
 * @property {Named[]} vertices
 * @property {number[]} costs
 * @property {Named[]} constraints
 * @property {number} f
 * @property {string} harmonic H_r, as it stands in a product.
 * @property {string} guarantee
 * @property {Finding[]} findings Lemmas 2 to 6, and Theorem 1.
 * @property {number[]} order The bought vertices.
 * @property {string[][]} duals Each z as it stands in a product, by constraint and then by iteration.
 * @property {Terms[][]} terms By vertex.
 * @property {Stand[]} steps
 * @property {Balance[]} balances
 * @property {Part[][]} offers
 * @property {number} peak The step at which the dual values add up to the lower bound.
 * @property {Bill[]} bills In order of fulfilment.
 * @property {Payments} payments
 * @property {Scale} scale
 * @property {string} citation
 */

/**
 * vcmcc.player.run.
 * @typedef {[vertex: string, cost: string, t: string, fulfilled: string[]]} Purchase
 */

/**
 * vcmcc.teaching.questions. Something to predict.
 * @typedef {object} Question
 * @property {number} step The index of the snapshot that stays hidden until this is answered.
 * @property {"vertex" | "number" | "constraints"} kind What sort of answer it takes.
 * @property {string} prompt The question.
 * @property {string[]} answers Every tied vertex, any of which is right; or one number that `Fraction` reads; or the whole set of constraints, which may be empty, in the instance's order.
 * @property {Slip[]} slips Wrong answers that have an explanation, the likeliest first.
 * @property {string} hint How to go about it, without the answer.
 * @property {string} worked The answer with its calculation.
 * @property {string} vertex The vertex that a number is about.
 * @property {string} working The calculation without its result, shown with a wrong answer.
 */

/**
 * vcmcc.player.run.
 * @typedef {object} Raise
 * @property {Amount} t
 * @property {Amount} elapsed
 */

/**
 * vcmcc.calls.building.
 * @typedef {object} RandomRequest
 * @property {number} vertices
 * @property {number} size
 * @property {number} constraints
 * @property {number} seed
 * @property {number} edges
 */

/**
 * vcmcc.calls.opening. `shown` says that the reading is on show, so that it is wanted even if it is no guess. `prefer` is a sheet to read even if it is hidden, or if others hold edges too.
 * @typedef {object} ReadRequest
 * @property {string} [format]
 * @property {string} [constraints]
 * @property {string} [filename]
 * @property {string} [sheet]
 * @property {string} [rows]
 * @property {string} [columns]
 * @property {string} [row_is]
 * @property {string} [named]
 * @property {string} [split]
 * @property {string} [skip_rows]
 * @property {string} [skip_columns]
 * @property {string} [skip_sheet]
 * @property {string} [cost_column]
 * @property {string} [shown]
 * @property {string} [prefer]
 */

/**
 * vcmcc.calls.opening. How a file was read, or why it was not.
 * @typedef {object} Reading
 * @property {ShownRow[]} rows
 * @property {boolean} is_table
 * @property {Doc | null} instance Left out if only a sample of the rows was read. `load` then gives it.
 * @property {Scene | null} scene
 * @property {boolean} sure Whether the instance may be opened at once. It then comes alone.
 * @property {string} sizes
 * @property {string} title
 * @property {string[]} notices What was assumed, less what the rows show.
 * @property {string} fault
 * @property {string} question Why another of `formats` or `sheets` may be meant. The first was taken.
 * @property {string} format
 * @property {Record<string, string>} formats What each reading that fits is called, if there are several.
 * @property {string} sheet The sheet that was read, if only one was.
 * @property {string[]} sheets
 * @property {string[]} unread Those of `sheets` that were not read.
 * @property {string[]} checks The signs that it was misread.
 */

/**
 * vcmcc.calls.recording. A request without its instance, and its answer, as JSON. It holds where ties are broken so.
 * @typedef {[name: string, request: string, ties: Tie[], answer: string]} Recorded
 */

/**
 * vcmcc.calls.recording. The answers about one instance, or those that need none.
 * @typedef {object} Recording
 * @property {Doc | null} instance
 * @property {Recorded[]} answers
 */

/**
 * vcmcc.teaching.cover_check. What the browser shows of a set of vertices.
 * @typedef {object} Report
 * @property {string} summary
 * @property {boolean} isCover
 */

/**
 * vcmcc.calls.building. What Build shows of a draft. `instance` is there only if some vertex was given a place.
 * @typedef {object} Review
 * @property {Doc | null} instance
 * @property {Scene | null} scene
 * @property {string | null} text
 * @property {boolean} ready
 * @property {string} line
 * @property {string | null} cover
 */

/**
 * vcmcc.teaching.table. One quantity of an iteration.
 * @typedef {object} Row
 * @property {string} key Its part of each cell's name. Tables are kept under these names, so they never change.
 * @property {string} title Its heading, with formulas between dollar signs. The constraint's name, if any, goes before it.
 * @property {string} label What a cell is called, up to the name of its vertex or constraint.
 * @property {"vertices" | "constraints" | "one" | "none"} over What it has a cell for. One over the constraints is a column, beside those of the vertices.
 * @property {string} rule How it is worked out.
 * @property {string} constraint The constraint whose row this is.
 * @property {string[]} columns The keys of that constraint's columns that are filled in on this row.
 * @property {boolean} basic Whether it is among the few that are shown at first.
 */

/**
 * vcmcc.player.run. A whole run, and the rules in force in it.
 * @typedef {object} Run
 * @property {boolean} cap
 * @property {boolean} balance
 * @property {boolean} reset
 * @property {"run"} kind
 * @property {Facts} facts
 * @property {Scene} scene
 * @property {boolean} decimal Whether numbers are written as decimals where those end.
 * @property {Record<number, string>} choices
 * @property {number[]} order
 * @property {Raise[]} rounds
 * @property {Exact} exact
 * @property {DualText[][]} duals By constraint, then by iteration.
 * @property {DualValue[][] | null} values Likewise. With the balance on there are none: each is its raise's `t` and `elapsed`.
 * @property {Prices | null} prices Unless the cap cuts some β, so that offers are not the sums of prices.
 * @property {Terms[][]} terms By vertex.
 * @property {Step[]} steps
 * @property {VertexRow[]} rows
 * @property {Offer[][]} offers
 * @property {Beta[][]} betas
 * @property {Question[]} questions
 * @property {number} peak The step at which the dual values add up to the lower bound.
 * @property {WhatIf | null} whatIf
 */

/**
 * vcmcc.calls.request. A run: by default with all three rules. `choices` has the vertex to take at a tie, by iteration.
 * @typedef {object} RunRequest
 * @property {Doc} instance
 * @property {boolean} [cap]
 * @property {boolean} [balance]
 * @property {boolean} [reset]
 * @property {Record<string, string>} [choices]
 * @property {Changes} [changes]
 */

/**
 * vcmcc.export.standalone. An instance's runs with all rules, and with some off: by default the reset. At least one is there.
 * @typedef {object} Runs
 * @property {Run} [on]
 * @property {Run} [off]
 */

/**
 * vcmcc.player.proof_shape. Theorem 1's numbers.
 * @typedef {object} Scale
 * @property {Amount} bound
 * @property {Amount[]} optimum The optimum, or the two ends of a range that holds it.
 * @property {boolean} needsApp Whether it is a range where SciPy, which could narrow it, is missing.
 * @property {Amount} cost
 * @property {Amount} ceiling The guarantee times the lower bound.
 */

/**
 * vcmcc.drawing.scene. All that stays the same during a run. `legible` says whether it is clean enough to open with.
 * @typedef {object} Scene
 * @property {SceneVertex[]} vertices
 * @property {SceneEdge[]} edges
 * @property {SceneConstraint[]} constraints
 * @property {boolean} legible
 */

/**
 * vcmcc.drawing.scene.
 * @typedef {object} SceneConstraint
 * @property {string} id
 * @property {number} k
 * @property {number[]} edges
 */

/**
 * vcmcc.drawing.scene.
 * @typedef {object} SceneEdge
 * @property {string} id
 * @property {number[]} members
 * @property {number[]} constraints
 * @property {number} x
 * @property {number} y
 */

/**
 * vcmcc.drawing.scene.
 * @typedef {object} SceneVertex
 * @property {string} id
 * @property {Amount} cost
 * @property {number} x
 * @property {number} y
 */

/**
 * vcmcc.formats.account. A row of the input.
 * @typedef {object} ShownRow
 * @property {string} sheet
 * @property {number} number
 * @property {string[]} cells
 * @property {string[]} gaps In a line of text, what stands before each cell and after the last.
 * @property {Tag[]} tags
 * @property {boolean} faulty
 * @property {number} left_out How many rows before it are not shown.
 * @property {number} more How many of its cells are not shown.
 */

/**
 * vcmcc.teaching.questions. A wrong answer, and one thing that may have led to it.
 * @typedef {object} Slip
 * @property {string[]} answer One vertex, one number or a set of constraints.
 * @property {string} text What to say of it.
 * @property {string} deed What the learner perhaps did, to follow “you”. Without one, the text is a plain fact.
 * @property {string[]} stories In a table, the ways of working that give this answer. Other cells can rule each one out.
 */

/**
 * vcmcc.player.proof_shape. Every vertex's (∗) at one step.
 * @typedef {object} Stand
 * @property {"start" | "raise" | "select" | "fulfil" | "reset" | "done"} event
 * @property {number} time
 * @property {number[]} held How many of its `Proof.duals` each constraint holds.
 * @property {number[]} balances Each vertex's place in `Proof.balances`.
 * @property {[number, number][]} pictured The tightest vertices, each with its place in `Proof.offers`.
 */

/**
 * vcmcc.player.run. One snapshot.
 * @typedef {object} Step
 * @property {"start" | "raise" | "select" | "fulfil" | "reset" | "done"} event
 * @property {number} iteration
 * @property {(string | Target)[]} words
 * @property {(string | Target)[]} brief The sentence while presenting.
 * @property {number | null} vertex
 * @property {number} subject The vertex whose inequality (∗) is shown, unless the visitor points at another.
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
 * vcmcc.calls.sharing.
 * @typedef {object} StepRequest
 * @property {Doc} instance
 * @property {boolean} [cap]
 * @property {boolean} [balance]
 * @property {boolean} [reset]
 * @property {Record<string, string>} [choices]
 * @property {Changes} [changes]
 * @property {number} [step]
 */

/**
 * vcmcc.player.learning. An `activities.Stop`, with the place of its run among the chapter's.
 * @typedef {object} Stop
 * @property {string} heading
 * @property {number} run
 * @property {number} step
 * @property {number} until
 * @property {Question} question
 */

/**
 * vcmcc.calls.lecturing. What a stop shows, and the last step of that.
 * @typedef {object} StopAnswer
 * @property {Run | Proof} shown
 * @property {number} end
 */

/**
 * vcmcc.calls.lecturing. `address` has only the parts that decide the run, so that stops on one run share an answer.
 * @typedef {object} StopRequest
 * @property {Doc} instance
 * @property {string} page
 * @property {string} address
 */

/**
 * vcmcc.formats.account. What a row gave of one kind: the kind, as it is to be counted, and the things themselves.
 * @typedef {[kind: string, label: string, text: string]} Tag
 */

/**
 * vcmcc.player.run.
 * @typedef {object} Target
 * @property {"vertex" | "edge" | "constraint"} kind
 * @property {number} index
 */

/**
 * vcmcc.player.run. A term β × z of (∗) for each raise from `first` to `last`, counted from 0.
 * @typedef {[constraint: number, beta: number, first: number, last: number]} Terms
 */

/**
 * vcmcc.calls.building.
 * @typedef {object} TidyRequest
 * @property {Doc} instance
 * @property {string} [shape]
 */

/**
 * vcmcc.calls.recording.
 * @typedef {[iteration: number, tied: string[], taken: string]} Tie
 */

/**
 * vcmcc.calls.sharing.
 * @typedef {object} Token
 * @property {string} token
 */

/**
 * vcmcc.calls.building.
 * @typedef {object} TrialRequest
 * @property {number} vertices
 * @property {number} size
 * @property {number} constraints
 * @property {number} seed
 */

/**
 * vcmcc.player.proof_shape. Why a run has no proof to show. `large` says that its size is the reason.
 * @typedef {object} Undrawn
 * @property {"undrawn"} kind
 * @property {string} why
 * @property {boolean} large
 */

/**
 * vcmcc.calls.playing.
 * @typedef {object} Unfinished
 * @property {"draft"} kind
 * @property {string} problem
 */

/**
 * vcmcc.player.run. A vertex at one step. `offers` and `betas` are places in the run's lists of those names. `load` is the left side of its inequality (∗).
 * @typedef {[offers: number, betas: number, slack: string | null, speed: string | null, time: string | null, refund: string | null, load: string]} VertexRow
 */

/**
 * vcmcc.player.run. A changed run beside the algorithm's own. That is on the instance as it is stored; but with a rule off, changed numbers apply to both runs.
 * @typedef {object} WhatIf
 * @property {string} title What was changed.
 * @property {string} beside What the other run is called.
 * @property {Doc | null} edited The instance with its changed numbers, if it has any.
 * @property {Run | null} published The algorithm's own run, unless it is too long to replay.
 * @property {[number, number][]} frames The two runs' steps side by side, the changed one first.
 * @property {number | null} parting The frame in which they first buy different vertices.
 * @property {string} how Where they part, and why.
 * @property {string} verdict The two costs.
 */

/**
 * vcmcc.player.learning. An instance to be worked by hand, with its drawing and the rows of its table.
 * @typedef {object} Workpiece
 * @property {Doc} instance
 * @property {Scene} scene
 * @property {Row[]} rows
 */

/**
 * vcmcc.player.learning. What a printed sheet shows.
 * @typedef {object} Worksheet
 * @property {string} name
 * @property {Scene} scene
 * @property {Row[]} rows
 * @property {WorksheetWords} words
 * @property {Record<string, string>} cells
 * @property {number[]} cover
 * @property {string} cost
 * @property {string} bound
 */

/**
 * vcmcc.teaching.worksheet_words. Each rule has a title. `bound` leads up to the blank for the lower bound.
 * @typedef {object} WorksheetWords
 * @property {string} task
 * @property {[string, string][]} rules
 * @property {string} bound
 * @property {string} credit
 */

export {};
