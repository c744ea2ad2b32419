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
        ("P",),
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
            "Write a constraint as an inequality, in which a vertex's name is 1 if it is bought and 0 if not."
            " Here the hub has three edges, and any one will do:",
            "\t3 hub + u1 + u2 + u3 ≥ 1\tthe natural one",
            "Now also allow parts of vertices. That is a linear program, or LP. It has every cover to choose"
            " from and more, so its least cost is a lower bound. But a poor one: it buys a third of the hub.",
            "So count a vertex for β edges: its uncovered ones, but at most the k still needed. More were of"
            " no use, so no cover is lost.",
            "\thub + u1 + u2 + u3 ≥ 1\tβ is capped at k = 1",
            "The strong LP also caps what is left once any vertices are set aside as bought. If two edges"
            " were needed:",
            "\t2 hub + u1 + u2 + u3 ≥ 2\tnothing set aside",
            "\thub + u2 + u3 ≥ 1\tu1 set aside, so k = 1",
        ),
        ("k", "β"),
        "Give the hub 8 neighbours (leaves) or more, and compare what the two LPs pay.",
        "Without the cap, the bound can be any number of times too low. With it, the hub counts once.",
        "star",
    ),
    Chapter(
        "Duals are prices",
        "Each inequality gets a price z. It rises at rate 1/k, and each vertex is offered β × z.",
        (
            "The algorithm is an auction: the constraints bid for vertices, and one whose cost is met is"
            " bought. Each inequality of the strong LP gets a price z, called its dual. Its constraint offers"
            " each vertex β × z. What the offers leave unpaid of a vertex's cost is its slack.",
            "An inequality's right side times its price, k × z, adds to its constraint's dual value. These"
            " add up to the dual total, which is a lower bound; chapter 5 shows why.",
            "Each unfulfilled constraint raises one price, at the rate 1/k. So every dual value grows by 1"
            " per unit of time, and they stay equal. The guarantee will rest on that.",
        ),
        ("z",),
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
            " The old offers stay, and β × z is added.",
            "A constraint that is fulfilled resets: it takes back all its offers to the vertices not yet"
            " bought. That refund makes their slacks grow again. Repeat until all are fulfilled.",
        ),
        ("t",),
        "Fill in the white cells of two iterations. Enter checks a cell; the grey ones fill in as you go.",
        "P2 is fulfilled. P1 goes on alone, and buys h at t = 2. Check my work has this same table.",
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
            "Each dual value is the sum of the times t so far: 4, then 4 + 3, then 4 + 3 + 2. Two constraints"
            " bid in the first two raises, and only P1 in the third. So the dual total is 2 × 4 = 8, then"
            " 2 × 7 = 14, then 1 × 9 = 9. A run's bound is the largest: 14.",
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
            "Buying g has fulfilled P2. It wants nothing more, yet its offers are still on the table. Left"
            " there, they make some vertices look cheap to P1, and P2 pays for a vertex that it does not"
            " need. With many such vertices, nothing would limit what P2 pays.",
            "So P2 resets its prices to 0, and its offers vanish from the slacks and from the dual total. A"
            " bound seen earlier is still true, which is why we keep the largest.",
            "A constraint's bill is a separate record: what it had on offer for each vertex when that was"
            " bought. A reset changes no bill, and the bills add up to the cost of the cover.",
        ),
        (),
        "Suppose that there were no reset. Divide each slack by its speed.",
        "Without the reset P1 buys c, for which it had offered only 2 of 10, and the cover costs 24. With it,"
        " P2 takes back its 7, h wins, and the cover costs 20.",
        "reset",
        ("why_the_reset_matters",),
    ),
    Chapter(
        "Where f + 1 comes from",
        "The earlier vertices cost a constraint at most f × T, and its last vertex at most T.",
        (
            "Let f be the size of the largest edge. Thanks to the reset, P2 pays for nothing after its last"
            " vertex, the one that fulfils it. Take one price z of P2, begun when P2 needed k more edges.",
            "The earlier vertices bought since then cover fewer than k of those edges, or P2 would have been"
            " fulfilled sooner. For each edge, P2 offers z to at most f vertices: at most f × k × z in all.",
            "The last vertex may touch many edges, but its β is capped at k: at most k × z.",
            "Over all its prices, k × z adds up to P2's final dual value, T. So its bill is at most"
            " f × T + T.",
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
            "Say j constraints bid in the raise that fulfils one of them. Thanks to the rate 1/k, all j have"
            " the same dual value T. So j × T is a lower bound, and T is at most the optimum ÷ j.",
            "With r constraints, j is r for the first to finish, r − 1 for the next, and 1 for the last. So"
            " their T add up to at most H(r) times the optimum, where",
            "\tH(r) = 1 + 1/2 + … + 1/r\tthe harmonic number",
            "Each bill is at most (f + 1) × T, so the cover costs at most (f + 1) × H(r) times the optimum.",
            "For one constraint that is f + 1; two older methods for this partial cover reach f, and Compare"
            " runs both.",
        ),
        ("f", "r"),
        "A run often proves more than the guarantee. See what this one proves.",
        "Here f = 3 and r = 2, so the guarantee is 4 × 3/2 = 6, and this run proves 10/7. Now try an"
        " exercise.",
        "ratio",
        ("harmonic_cost", "partial_cover", "greedy_set_cover"),
    ),
)
