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
            " two vertices, as e1 does.",
            "A constraint asks for some number of its edges: P1 wants all 4, and P2 any 2 of its 3. Edge e2"
            " counts for both.",
            "A set of vertices that satisfies every constraint is a cover. We want a cheap one.",
        ),
        ("P",),
        "Click vertices to buy them until both constraints are fulfilled. The cost can get down to 19.",
        "With six hundred vertices nobody can try everything. We want a quick method, and a lower bound to"
        " judge it by: a cost that no cover can beat.",
        "cover",
    ),
    Chapter(
        "Count only what is needed",
        "A vertex counts for β edges: its uncovered ones, but no more than the k still needed.",
        (
            "Write a constraint as an inequality, in which a vertex's name is 1 if it is bought and 0 if not."
            " Say a hub has three edges, and any one will do:",
            "\t3 hub + u1 + u2 + u3 ≥ 1\tthe natural one",
            "Now also allow parts of vertices. That is a linear program, or LP. It has every cover to choose"
            " from and more, so its least cost is a lower bound. But a poor one: it buys a third of the hub.",
            "So count a vertex for β edges: those it would newly cover, but at most the k still needed. More"
            " would not help, so no cover is lost.",
            "\thub + u1 + u2 + u3 ≥ 1\tβ is capped at k = 1",
            "Say two edges are needed. Set u1 aside, as if it were bought: the others must still give one."
            " The strong LP has all such inequalities at once, one for every set of vertices set aside.",
            "\t2 hub + u1 + u2 + u3 ≥ 2\tnothing set aside",
            "\thub + u2 + u3 ≥ 1\tu1 set aside, so k = 1",
        ),
        ("k", "β"),
        "Give the hub 8 neighbours (leaves) or more, and compare what the two LPs pay.",
        "Without the cap, the bound can be any number of times too low.",
        "star",
    ),
    Chapter(
        "Duals are prices",
        "Each inequality gets a price z. It rises at rate 1/k, and each vertex is offered β × z.",
        (
            "The algorithm is an auction. Each inequality of the strong LP gets a price z, called its dual,"
            " and offers each vertex β × z. A vertex's slack is its cost less all its offers.",
            "Each unfulfilled constraint bids with one inequality: the one that sets aside the vertices"
            " bought so far. In a raise, its price rises at the rate 1/k until some slack is 0.",
            "A constraint's dual value is k × z. At that rate each grows by 1 per unit of time, so they stay"
            " equal. Their sum, the dual total, is a lower bound; chapter 5 shows why.",
        ),
        ("z",),
        "Drag time forward until some vertex is paid in full.",
        "At time 4, b is tight, or paid in full: offered 1 × 1 + 1 × 2 = 3, its cost. It is bought, though a"
        " is cheaper and g's offers grow faster.",
        "raise",
    ),
    Chapter(
        "Work it by hand",
        "Each iteration starts a new z, while the old offers stay. The least slack ÷ speed wins.",
        (
            "A vertex's speed is β/k, added over the unfulfilled constraints. The least slack ÷ speed is the"
            " time t, and that vertex is bought. Skip speed 0; a tie goes to the one listed first.",
            "A purchase changes k and β, so the next iteration prices a new inequality, with a new z from 0."
            " The old offers stay. β × z is added to them, and k × z to the dual value.",
            "A fulfilled constraint resets its prices to 0. Its dual value leaves the total, and its offers"
            " are refunded: the slacks of unbought vertices grow. Repeat until all are fulfilled.",
        ),
        ("t",),
        "Fill in the white cells of two iterations. Enter checks a cell.",
        "P2 is fulfilled. P1 goes on alone, and buys h at t = 2.",
        "table",
    ),
    Chapter(
        "Why it is a lower bound",
        "For any cover at all: dual total ≤ offers on that cover ≤ its cost.",
        (
            "Take any cover, not just ours. It obeys each inequality, so its β add up to k or more, and that"
            " inequality's price offers it at least k × z.",
            "That holds after a purchase too. Setting b aside lowers k by just the edges that b covers, so"
            " the cover's other vertices must supply the rest, whether or not it has b.",
            "Over all the prices, the cover is offered the dual total or more. No vertex is offered more than"
            " it costs. So every cover, the cheapest too, costs at least the dual total.",
            "A dual value is the sum of the times t so far: 4, 7, then 9. Two constraints bid in the first"
            " two raises, and then P2 resets. So the total is 2 × 4 = 8, 2 × 7 = 14, then 1 × 9 = 9.",
            "The run's lower bound is the largest of these totals.",
        ),
        (),
        "Pick any cover, and compare the three totals. Then switch to the second raise.",
        "Whichever cover you pick, it cannot cost less than 14.",
        "bound",
    ),
    Chapter(
        "Why the reset",
        "A fulfilled constraint takes its offers back, so only those still in need pay.",
        (
            "Buying g has fulfilled P2. Left on the table, its offers would make vertices look cheap to P1,"
            " and P2 would pay for vertices that it does not need, however many P1 goes on to buy.",
            "A constraint's bill is what it had on offer for each vertex when that was bought. The reset"
            " clears prices, not bills, so the bills, P1's 11 and P2's 9, add up to the cover's cost, 20.",
        ),
        (),
        "Suppose that there were no reset. Divide each slack by its speed. Then watch the reset.",
        "Without the reset P1 buys c, for which it has offered only 2 of 10, and the cover costs 24. With it,"
        " P2 takes back its 7, h wins, and the cover costs 20.",
        "reset",
        ("why_the_reset_matters",),
    ),
    Chapter(
        "Where f + 1 comes from",
        "The earlier vertices cost a constraint at most f × T, and its last vertex at most T.",
        (
            "Thanks to the reset, P2 pays for nothing after its last vertex, the one that fulfils it. Take"
            " one price z of P2, begun when P2 needed k more edges.",
            "From then until just before the last vertex, fewer than k new edges of P2 get covered. An"
            " offer β × z is at most z per edge, and an edge has at most f vertices, the largest edge's size."
            " So the earlier vertices get at most f × k × z.",
            "The last vertex may touch many edges, but its β is capped at k: at most k × z.",
            "P2's prices have k × z = 2 × 2 and 1 × 3. These add up to its final dual value, T = 7. So its"
            " bill is at most f × T + T.",
        ),
        ("f", "T"),
        "Count it on the picture for P2, whose last vertex was g.",
        "Each constraint's bill is at most f + 1 times its dual value.",
        "bill",
    ),
    Chapter(
        "The guarantee",
        "Equal dual values make the cover cost at most (f + 1) × (1 + 1/2 + … + 1/r) times the optimum.",
        (
            "When P2 finished, 2 constraints were bidding. Thanks to the rate 1/k, both had its dual value"
            " T = 7. So 2 × T is a lower bound: P2's T is at most the optimum ÷ 2. P1 finished alone, so its"
            " T = 9 is at most the optimum ÷ 1.",
            "Of r constraints, the first to finish has r bidding, the next at least r − 1, and so on. So all"
            " the T add up to at most H(r) times the optimum, where",
            "\tH(r) = 1 + 1/2 + … + 1/r\tthe harmonic number",
            "Each bill is at most (f + 1) × T, so the cover costs at most (f + 1) × H(r) times the optimum.",
            "With r = 1 the problem is called partial cover. There this gives f + 1, while the older methods"
            " of Bar-Yehuda and of Gandhi et al. reach f; Compare runs both.",
        ),
        ("f", "r"),
        "Work out the guarantee for this example.",
        "A run often proves more: this one costs 20 with a bound of 14, so at most 10/7 times the optimum."
        " Now try an exercise.",
        "guarantee",
        ("harmonic_cost", "partial_cover", "greedy_set_cover"),
    ),
)
