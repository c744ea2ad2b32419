"""The guided lesson's chapters. tests/teaching/test_lesson.py checks every number that they quote."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Chapter:
    """A few paragraphs and one thing to do.

    Attributes:
        gist: What stands in for the paragraphs while presenting.
        symbols: The glossary entries that it introduces.
        activity: "cover" and "count" have vertices to click, "star" and "raise" a slider, "ask" has
            questions about the steps after `step`, and "walk" a slider over the run and one question.
        sample: The instance in the picture.
        step: The step of its run that the picture opens on.
        moral: Shown once the task is done.
        see_also: Samples to open in the stepper.
    """

    title: str
    gist: str
    paragraphs: tuple[str, ...]
    symbols: tuple[str, ...]
    task: str
    moral: str
    activity: Literal["cover", "star", "count", "raise", "ask", "walk"]
    sample: str = "first_steps"
    step: int = 0
    see_also: tuple[str, ...] = ()


CHAPTERS = (
    Chapter(
        "The problem",
        "Buy vertices cheaply, so that each constraint has enough of its edges covered.",
        (
            "Each vertex has a cost. Buying it covers every edge that it touches. An edge may join more"
            " than two vertices, as e3 does here; buying any one of them covers it.",
            "You need not cover everything. The edges come in groups called constraints, and each asks"
            " for some number of its edges. Here P1 wants 3 of its 4 edges, and so does P2. Edge e4 counts"
            " for both.",
            "A set of vertices that satisfies every constraint is a cover. We want a cheap one.",
        ),
        ("w", "P", "S", "OPT"),
        "Click vertices to buy them until both constraints are fulfilled."
        " For a bonus, get the cost down to 9.",
        "With six vertices you can try everything. With six hundred nobody can, so we want a quick method"
        " whose answer is provably not far off.",
        "cover",
    ),
    Chapter(
        "Why the natural LP fails",
        "Any one edge will do. The LP buys a sliver of the hub, and counts it for every edge.",
        (
            "To prove that a cover is nearly the cheapest, we need a lower bound: a cost that no cover"
            " can beat.",
            "The usual trick is to allow buying part of a vertex, so that half a vertex covers half of each"
            " of its edges. That easier problem is a linear program, or LP. Computers solve it quickly, and"
            " its answer is never above the optimum.",
            "But it can be far below. In this star every vertex costs 1 and any one edge will do. The LP"
            " buys a sliver of the hub and adds up the slivers of all the edges.",
        ),
        ("x", "LP-(N)"),
        "Grow the star to 8 leaves or more, and watch what the LP pays.",
        "The gap grows without end, so this bound cannot vouch for any cover. The fault: the hub gets credit"
        " for all its edges when only one is wanted.",
        "star",
    ),
    Chapter(
        "Count only what is needed",
        "A vertex counts for β edges: its uncovered ones, but no more than the k still needed.",
        (
            "The repair is simple. Keep track of k, the number of edges that a constraint still needs, and"
            " let no vertex count for more than that.",
            "So a vertex counts for β edges: its uncovered edges in the constraint, capped at k. Here any 3"
            " edges will do. Vertex h touches 5, but counts for only 3.",
            "Each purchase lowers k, and the cap with it. Demanding this for every possible set of earlier"
            " purchases gives the strong LP, which pays the full 1 on every star.",
        ),
        ("k", "β", "LP-(S)"),
        "Buy one vertex so that h counts for just 1 edge.",
        "h still touches 4 uncovered edges, but only 1 more is needed, so its β is 1.",
        "count",
        "partial_cover",
    ),
    Chapter(
        "Duals are offers",
        "Each constraint raises its price z at rate 1/k, and offers every vertex β × z.",
        (
            "Now think of each constraint as a customer. It names a price z for each edge it needs, and"
            " offers every vertex β × z. The paper calls z a dual, and k × z the constraint's dual value.",
            "A vertex's ring shows its offers, and what they leave unpaid is its slack. Offers may never"
            " exceed the cost. Any cover supplies each constraint's k edges, so it holds offers worth all"
            " the dual values together, and costs at least that much. That sum is our lower bound.",
            "The algorithm raises every price at once, each at the rate 1/k, so that every dual value"
            " grows by 1 per unit of time.",
        ),
        ("z", "Φ", "ŵ", "T"),
        "Drag time forward until some vertex is paid in full.",
        "At time 3 the offers pay for e: it is tight. Prices can rise no further, so the algorithm buys e.",
        "raise",
        step=1,
    ),
    Chapter(
        "One iteration",
        "Each slack drains at its own speed. The first to reach 0 wins.",
        (
            "An iteration is a race. Each vertex's slack drains at its own speed: β/k from each unfulfilled"
            " constraint, added up. The first slack to reach 0 wins, and that vertex is bought.",
            "Here e has been bought, so P1 needs 2 more edges and P2 needs 1. Vertex c has one uncovered"
            " edge in P1, which gives 1/2. It has two in P2, capped at 1, which gives 1/1. Its speed is 3/2.",
            "In a tie, the vertex listed first is bought.",
        ),
        ("K", "s", "t"),
        "Divide each slack by its speed to see who wins.",
        "Raise, buy, count again. The algorithm repeats just that, with one twist, which comes next.",
        "ask",
        step=2,
    ),
    Chapter(
        "The reset",
        "A fulfilled constraint takes its offers back, so only those still in need pay.",
        (
            "Buying a has fulfilled P1. It wants nothing more, yet its offers still lie on b, c and d.",
            "Left there, they would make those vertices look cheap to P2, which might then buy something"
            " dear that it never valued. So a fulfilled constraint resets its prices to 0 and takes its"
            " offers back. Each slack grows by that refund. Vertices already bought stay bought.",
            "This is the paper's key idea: each purchase is paid for only by constraints that still need"
            " something.",
        ),
        ("Φ", "ŵ"),
        "Work out the slack after the reset, then watch the offers flow back.",
        "Without the reset c would win the next race and the cover would cost 12. With it f wins, and the"
        " cover costs 10.",
        "ask",
        step=5,
        see_also=("why_the_reset_matters",),
    ),
    Chapter(
        "The guarantee",
        "The cover costs at most (f + 1) × (1 + 1/2 + … + 1/r) times the optimum.",
        (
            "At any moment, the dual values of the unfulfilled constraints add up to a lower bound. We"
            " keep the largest one seen.",
            "Write f for the size of the largest edge, here 3 (vertex f is no relation). A constraint"
            " never pays more than f + 1 times its dual value. And since the dual values are equal, the"
            " first of r constraints to finish holds at most 1/r of the lower bound, the next at most"
            " 1/(r − 1), and so on.",
            "Add those up, and the cover costs at most (f + 1) × (1 + 1/2 + … + 1/r) times the optimum.",
        ),
        ("f", "r", "H(r)"),
        "Drag through the run to see the cost and the lower bound grow, then answer.",
        "The guarantee for this instance is 6, but this run proves 5/4. The Proof page draws the whole"
        " argument for any instance.",
        "walk",
    ),
    Chapter(
        "Familiar special cases",
        "With a constraint for each edge, this is the greedy rule for set cover.",
        (
            "With one constraint that asks for every edge, this is plain vertex cover, and the algorithm is"
            " the textbook one that is never more than f times the optimum.",
            "With one constraint that asks for only some edges, it is partial cover. With groups that share"
            " no edge, it is partition cover.",
            "With a constraint of its own for each edge, as here, a vertex's speed is just its number of"
            " uncovered edges. The algorithm becomes the greedy rule for set cover: buy the vertex with the"
            " least cost per uncovered edge.",
        ),
        ("(f+1)·H(r)",),
        "Use the greedy rule to say what the algorithm does first.",
        "One algorithm holds both classics. You now know all of it: try"
        " an exercise, or step through a sample.",
        "ask",
        "greedy_set_cover",
        see_also=("plain_vertex_cover", "partial_cover", "partition_cover", "greedy_set_cover"),
    ),
)
