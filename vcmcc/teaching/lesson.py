"""The guided lesson's chapters. tests/teaching/test_lesson.py checks every number that they quote."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Chapter:
    """A few paragraphs and one thing to do, on the opening example.

    Attributes:
        gist: What stands in for the paragraphs while presenting.
        paragraphs: One that starts with a tab is a formula, with a tab between it and the words beside it.
        symbols: The glossary entries that it introduces.
        activity: Its name in `activities.py` and in web/learn/activities.js.
        moral: Shown once the task is done.
        see_also: Samples to open in the stepper.
    """

    title: str
    gist: str
    paragraphs: tuple[str, ...]
    symbols: tuple[str, ...]
    task: str
    moral: str
    activity: str
    see_also: tuple[str, ...] = ()


SAMPLE = "opening_example"

CHAPTERS = (
    Chapter(
        "The problem",
        "Buy vertices cheaply, so that each constraint has enough of its edges covered.",
        (
            "Each vertex has a cost. Buying it covers every edge that it touches. An edge may join more than"
            " two vertices, as e1 does here; buying any one of them covers it.",
            "The edges come in groups called constraints, and each asks for some number of its edges. Here P1"
            " wants all 4 of its edges, and P2 any 2 of its 3. Edge e2 counts for both.",
            "A set of vertices that satisfies every constraint is a cover. We want a cheap one.",
        ),
        ("w", "P", "S", "OPT"),
        "Click vertices to buy them until both constraints are fulfilled. For a bonus, get the cost down to"
        " 19.",
        "With six hundred vertices nobody can try everything. We want a quick method, with a proof that its"
        " answer is not far off: a lower bound, a cost that no cover can beat.",
        "cover",
    ),
    Chapter(
        "Count only what is needed",
        "A vertex counts for β edges: its uncovered ones, but no more than the k still needed.",
        (
            "Each constraint can be written as an inequality, in which a vertex's name is 1 if it is bought"
            " and 0 if not. Here the hub has three edges, and any one will do:",
            "\t3 hub + u1 + u2 + u3 ≥ 1\tthe natural one",
            "Now allow buying part of a vertex. That easier problem, a linear program or LP, gives a lower"
            " bound. But a third of the hub satisfies this one. So let a vertex count for β edges: its"
            " uncovered ones, but at most the k that are still needed.",
            "\thub + u1 + u2 + u3 ≥ 1\tβ is capped at k = 1",
            "The strong LP has a capped inequality for each constraint and each set A of vertices set aside"
            " as bought. If two edges were needed, these would be among them:",
            "\t2 hub + u1 + u2 + u3 ≥ 2\tnothing set aside",
            "\thub + u2 + u3 ≥ 1\tu1 set aside, so k = 1",
        ),
        ("k", "β", "A"),
        "Give the hub 8 neighbours (leaves) or more, and compare what the two LPs pay.",
        "Without the cap, the bound can be any number of times too low. With it, the hub counts once.",
        "star",
    ),
    Chapter(
        "Duals are prices",
        "Each inequality gets a price z. It rises at rate 1/k, and each vertex is offered β × z.",
        (
            "Put a price z on each inequality of the strong LP. These prices are its duals. Think of the"
            " constraint as a customer, who offers each vertex β × z. The offers to a vertex may never exceed"
            " its cost. What they leave unpaid is its slack.",
            "The right side of an inequality times its price, k × z, adds to its constraint's dual value. The"
            " dual values add up to a lower bound; chapter 5 shows why.",
            "The algorithm raises one price for each unfulfilled constraint, at the rate 1/k. So each dual"
            " value grows by 1 per unit of time, and they stay equal. The guarantee will rest on that.",
        ),
        ("z", "Φ", "ŵ", "T"),
        "Drag time forward until some vertex is paid in full.",
        "At time 4, b is tight: paid in full, so it is bought. It was neither the cheapest (a) nor the one"
        " whose offers grew fastest (g). What decides is its slack ÷ how fast that falls.",
        "raise",
    ),
    Chapter(
        "Work it by hand",
        "Each iteration starts a new z, while the old offers stay. The least slack ÷ speed wins.",
        (
            "A vertex's speed is β/k, added over the unfulfilled constraints. The least slack ÷ speed is the"
            " time t, and that vertex is bought. Skip speed 0; a tie goes to the one listed first.",
            "A purchase changes k and β, so the next iteration prices a new inequality, with a new z from 0."
            " The old offers stay, and β × z is added. A dual value, the sum of its k × z, is the time so"
            " far.",
            "When a constraint is fulfilled, it resets: each vertex not yet bought gets all its offers from"
            " that constraint back as a refund. Repeat until all are fulfilled.",
        ),
        ("s", "t", "K"),
        "Fill in two iterations. Enter checks a cell; the grey ones fill in as you go.",
        "One more iteration buys h, at t = 2. The worksheet and Check my work have this same table.",
        "table",
    ),
    Chapter(
        "Why it is a lower bound",
        "For any cover at all: dual total ≤ offers on that cover ≤ its cost.",
        (
            "Take any cover, not just ours. It obeys every inequality: its vertices count for at least k"
            " edges. Each edge that counts is offered z, so that price puts at least k × z on the cover.",
            "That holds after a purchase too. Setting b aside lowers k by just the edges that b covers, so"
            " the cover's other vertices must supply the rest, whether or not it has b.",
            "Add up over all the prices: the cover holds offers worth the dual total or more. No vertex is"
            " offered more than it costs. So every cover, the cheapest too, costs at least the dual total.",
            "To find a run's bound, multiply the time so far after each raise by the number of constraints in"
            " that raise, and keep the largest. Here: 2 × 4 = 8, then 2 × 7 = 14, then 1 × 9 = 9. So it is"
            " 14.",
        ),
        ("|K|·T",),
        "Pick any cover, and compare the three totals. Then switch to the second raise.",
        "Whichever cover you pick, it cannot cost less than 14.",
        "bound",
    ),
    Chapter(
        "Why the reset",
        "A fulfilled constraint takes its offers back, so only those still in need pay.",
        (
            "Buying g has fulfilled P2. It wants nothing more, yet it has 7 on offer for c, which costs 10."
            " P1 has offered only 2. Left there, P2's offer makes c look cheap to P1, and P2 pays for a"
            " vertex that it does not need. With many such vertices, nothing would limit what P2 pays.",
            "So P2 resets its prices to 0, and its offers vanish from the slacks and from the dual total. A"
            " bound seen earlier is still true, which is why we keep the largest.",
            "The bill is a separate record: what each constraint had on offer for a vertex when it was"
            " bought. A reset changes no bill, and the bills add up to the cost of the cover.",
        ),
        ("bill",),
        "Suppose that there were no reset. Divide each slack by its speed.",
        "Without the reset P1 buys c, and the cover costs 24. With it, c is 8 from tight, h wins, and the"
        " cover costs 20.",
        "reset",
        ("why_the_reset_matters",),
    ),
    Chapter(
        "Where f + 1 comes from",
        "The earlier vertices cost a constraint at most f × T, and its last vertex at most T.",
        (
            "Let f be the size of the largest edge, and T a constraint's dual value when it is fulfilled: the"
            " sum of its k × z. Thanks to the reset, it pays only for the last vertex that it needs and for"
            " earlier ones. Look at any one of its prices z.",
            "When that price began, it needed k more edges. The vertices bought from then on, except the"
            " last, newly cover fewer than k, or it would have been fulfilled sooner. Each of those edges"
            " pays z to at most f vertices. That is at most f × k × z.",
            "The last vertex may touch many edges, but its β is capped at k. That is at most k × z.",
            "Add up over its prices, and its bill is at most f × T + T.",
        ),
        ("f", "T"),
        "Count it on the picture for P2, whose last vertex was g.",
        "Each constraint's bill is at most f + 1 times its dual value. It remains to add up the bills.",
        "bill",
    ),
    Chapter(
        "The guarantee",
        "Equal dual values make the cover cost at most (f + 1) × (1 + 1/2 + … + 1/r) times the optimum.",
        (
            "When a constraint finishes while j are unfulfilled, all j hold the same dual value T, thanks to"
            " the rate 1/k. Together they are a lower bound, so T is at most 1/j of the optimum.",
            "Of r constraints, the first to finish has at most 1/r, the next 1/(r − 1), and the last 1. That"
            " sum is H(r). With f + 1 for each bill, the cover costs at most (f + 1) × H(r) times the"
            " optimum.",
            "With a constraint for each edge, this is the classic greedy rule: least cost per uncovered edge."
            " With just one it promises f + 1, where two older methods for that case, called partial cover,"
            " reach f, by dropping needless vertices or by guessing the dearest; Compare runs both.",
        ),
        ("r", "H(r)", "(f+1)·H(r)"),
        "Drag through the run to see the cost and the lower bound grow, then answer.",
        "Here f = 3 and r = 2, so the guarantee is 4 × 3/2 = 6, and this run proves 10/7. Now try an"
        " exercise.",
        "walk",
        ("harmonic_cost", "partial_cover", "greedy_set_cover"),
    ),
)
