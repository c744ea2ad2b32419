"""The guided lesson's chapters. tests/teaching/test_lesson.py checks every number that they quote."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Chapter:
    """A few paragraphs and one thing to do. Formulas stand between dollar signs.

    Attributes:
        topic: Its name in its address, and in `activities.py`.
        gist: What stands in for the paragraphs while presenting.
        paragraphs: One that starts with a tab is a formula, with a tab between it and the words beside it.
        moral: Shown once the task is done.
        sample: The instance in its picture.
        picture: The graph alone, or with the constraints' rows, their symbols too, and Figure 2 as well.
        links: The words and the address of each place in Practise that it leads to.
    """

    topic: str
    title: str
    gist: str
    paragraphs: tuple[str, ...]
    moral: str
    sample: str = "opening_example"
    picture: Literal["graph", "rows", "symbols", "figure"] = "symbols"
    links: tuple[tuple[str, str], ...] = ()


CHAPTERS = (
    Chapter(
        "problem",
        "The problem",
        "Open clinics cheaply, so that 2 of each district's 3 villages have one nearby.",
        (
            "A county must open clinics, so that in each district 2 of the 3 villages have one nearby. Which"
            " sites cost the least?",
            "Draw each site as a vertex with its cost, and each village as an edge that joins the sites near"
            " it. Buying a vertex covers its edges. Each district is a constraint: it needs some number of"
            " its edges covered.",
            "Bought vertices that fulfil every constraint are a cover. The least cost of a cover is the"
            " optimum, OPT. Here it is 13.",
        ),
        "With many sites nobody can try everything. We want a quick method that never costs far more"
        " than OPT.",
        "clinics",
    ),
    Chapter(
        "prices",
        "Edges pay prices",
        "The prices of uncovered edges rise until they pay for a vertex.",
        (
            "Start with the textbook's case: a plain graph, in which every edge must be covered.",
            "Each edge has a price. While the edge is uncovered, its price rises by 1 per unit of time. It"
            " offers that price to both its vertices, and fills their rings.",
            "The unpaid part of a vertex's cost is its slack, the number in its disc. A slack falls at a"
            " speed: here, 1 for each uncovered edge. At slack 0 the vertex is tight, and we buy it.",
        ),
        "That is textbook pricing. It buys b, e and c, for 11.",
        "plain_vertex_cover",
        "graph",
    ),
    Chapter(
        "bound",
        "Prices are a lower bound",
        "Every cover is offered each price at least once, and ours at most twice.",
        (
            "No vertex is offered more than it costs. Any cover has a vertex on each edge, so it costs at"
            " least the total of the prices. That total is a lower bound on OPT.",
            "Our own vertices are tight, so they cost exactly their offers. An edge pays at most $f$ of them,"
            " where $f$ is the most vertices in one edge.",
            "\t$our cost ≤ f × total ≤ f × OPT$\there $f = 2$",
        ),
        "To keep this argument when constraints need only some of their edges, Hong and Kao add three rules.",
        "plain_vertex_cover",
        "graph",
    ),
    Chapter(
        "cap",
        "Rule 1: the cap",
        "A vertex counts for $β$ edges: its own, but at most the $k$ still needed.",
        (
            "Constraint P1 needs only $k = 1$ of its five edges. Yet with textbook pricing all five pay the"
            " hub, as if each were needed.",
            "So add the cap. A vertex counts for $β$ edges: its uncovered ones in the constraint, but at most"
            " the $k$ still needed.",
            "The rising price now belongs to the constraint, and is called its dual, $z$.",
            "\t$offer = β × z$\tfrom a constraint to a vertex",
        ),
        "Without the cap the cover costs 9, and with it 2. More leaves can widen that gap without limit.",
        "why_the_cap_matters",
        "rows",
        (("See both runs side by side", "sample=why_the_cap_matters&cap=off"),),
    ),
    Chapter(
        "rate",
        "Rule 2: the rate",
        "Each price $z$ rises at the rate $1/k$, so all dual values $k × z$ stay equal.",
        (
            "Three constraints need 9, 3 and 1 parallel edges. The hub would serve them all.",
            "Any cover's $β$ add up to at least $k$, so a constraint offers it at least $k × z$. That is the"
            " constraint's dual value $T$, the length of its row. All $T$ together are now the lower bound.",
            "If all prices rise alike, the neediest constraint has the largest $T$, and decides alone.",
            "So raise each price at the rate $1/k$. Then every $T$ grows by 1 per unit of time.",
        ),
        "With the cap alone the cover costs 23, and with the rate too, 14.",
        "why_the_rate_matters",
        "rows",
        (("See both runs side by side", "sample=why_the_rate_matters&balance=off&reset=off"),),
    ),
    Chapter(
        "reset",
        "Rule 3: the reset",
        "A fulfilled constraint takes its offers back, so only those in need pay.",
        (
            "This new example stays until the last chapter. With the cap and the rate, b and g were bought,"
            " and that fulfilled P2. P1 needs one more edge, from c or h.",
            "P2's old offers make c look cheap, though P2 no longer needs it.",
            "So add the reset: a fulfilled constraint sets its prices to 0. That takes back its offers, and"
            " the slacks grow again.",
        ),
        "Without the reset the cover costs 24, and with it 20.",
        picture="rows",
        links=(("See a larger gap", "sample=why_the_reset_matters&reset=off"),),
    ),
    Chapter(
        "sets",
        "Each purchase starts new prices",
        "$k$, $β$ and $z$ depend on the bought set $S$. Old prices stay.",
        (
            "Go back to just after b was bought. A purchase lowers $k$, and the cap with it. So our numbers"
            " depend on the set $S$ of bought vertices, which starts as the empty set $∅$:",
            "\t$k_{i}(S)$\twhat constraint $i$ still needs",
            "\t$β_{i}(v, S)$\twhat vertex $v$ counts for",
            "\t$z_{i,S}$\ta new price, which starts at 0",
            "An old price stays, with its old $k$ and $β$, and $T$ adds $k × z$ over all of them. The lower"
            " bound survives: set $S$ aside, and any cover's other vertices must still supply $k_{i}(S)$"
            " edges.",
        ),
        "Those demands make up the paper's strong linear program.",
    ),
    Chapter(
        "algorithm",
        "The whole algorithm, by hand",
        "A speed is the sum of $β/k$. The least slack ÷ speed wins.",
        (
            "This is the paper's Figure 2. $K$ holds the unfulfilled constraints, of $r$ in all, and $(∗)$"
            " says that offers never exceed a cost. Read $←$ as “becomes”, $∈$ as “in”, $∉$ as “not in”, $∪$"
            " as “with” and $∖$ as “without”.",
            "Lines 2a to 2c are one iteration. To work one:",
            "\t$speed = Σ β/k$\tadded over the constraints in $K$",
            "\t$t = least slack ÷ speed$\tthe time that it takes",
            "Buy that vertex. A tie goes to the one listed first.",
        ),
        "The run's lower bound is the largest total of dual values that it reaches, here 14.",
        picture="figure",
        links=(("Work the whole table", "sample=opening_example"),),
    ),
    Chapter(
        "bill",
        "Where f + 1 comes from",
        "A constraint pays at most $f × T$ for earlier vertices, and $T$ for its last.",
        (
            "A constraint's bill adds up its offers to the bought vertices. Thanks to the reset, it pays"
            " nothing after its last vertex, the one that fulfils it.",
            "Take one of its prices $z$, begun when it needed $k$ edges. The earlier vertices cover fewer"
            " than $k$ of them, and as in chapter 3 each edge pays at most $f$ times. So they get at most"
            " $f × k × z$.",
            "Thanks to the cap, the last vertex gets at most $k × z$.",
            "\t$bill ≤ f × T + T$\tadded over its prices",
        ),
        "That is the paper's Lemma 5.",
    ),
    Chapter(
        "guarantee",
        "The guarantee",
        "The dual values add up to at most $OPT/r + … + OPT/1 = H(r) × OPT$.",
        (
            "When the first of $r$ constraints is fulfilled, all have the same $T$, thanks to the rate. Their"
            " total is at most OPT, so its $T$ is at most $OPT/r$. The next has at most $OPT/(r − 1)$, and so"
            " on: in all, $H(r) × OPT$.",
            "\t$H(r) = 1 + 1/2 + … + 1/r$\tthe harmonic number",
            "The cover's cost is the sum of the bills, so:",
            "\t$cost ≤ (f + 1) × H(r) × OPT$\tTheorem 1",
        ),
        "A run often proves more: this one costs 20, at most 10/7 times the optimum.",
    ),
    Chapter(
        "tight",
        "Can it be that bad?",
        "The hub alone is a cover, yet every other vertex is bought.",
        (
            "Nearly. In this example of ours the hub alone is a cover, for 8. But it is listed last, and"
            " loses each tie.",
            "P1 buys a1 and b1, paying their shared edges twice, and then c1 for its whole need again. That"
            " is the $f + 1$.",
            "Its reset then undoes half of the hub's offers, so P2 goes on alone to twice the dual value."
            " That is the $H(r)$.",
        ),
        "With more parallel edges the ratio comes as near to the guarantee as you like.",
        "tight_example",
        "rows",
        (("Step through it", "sample=tight_example&step=0"),),
    ),
)
