"""What a worksheet says, in HTML and in LaTeX alike. Formulas stand between dollar signs."""

from collections.abc import Sequence
from typing import TypedDict

from vcmcc.support.rules import Rules
from vcmcc.teaching.glossary import CITATION
from vcmcc.teaching.working import Round


class WorksheetWords(TypedDict):
    """Each rule has a title. `bound` leads up to the blank for the lower bound."""

    task: str
    rules: list[tuple[str, str]]
    bound: str
    credit: str


def worksheet_words(run: Sequence[Round], in_force: Rules) -> WorksheetWords:
    """The words for this run. If it breaks a tie otherwise than by the list, they allow any tie-break."""
    in_order = all(current.vertex == current.raised.ties[0] for current in run)
    limit = (
        "but at most $k$" if in_force.cap else "even if they are more than $k$, as the cap is switched off"
    )
    by_k = "/k" * in_force.balance
    rules = {
        "Speed": "An unfulfilled constraint still needs $k$ edges. For it, a vertex counts for $β$ edges: its"
        f" uncovered ones, {limit}. The vertex's speed is the sum of $β{by_k}$ over these constraints.",
        "Raise": "A slack $ŵ$ is the cost less all offers. The time $t$ is the least slack ÷ speed outside"
        f" $S$; skip speed 0. Each constraint gets a new dual $z = t{by_k}$. It adds $β × z$ to its offer $Φ$"
        " to each vertex, and $k × z$ to its dual value $T$. So each slack falls by speed × $t$.",
        "Buy": "The vertex with that least time is tight (slack 0) and joins $S$. In a tie, take"
        f" {'the one listed first' if in_order else 'any one'}. A constraint with enough covered edges is"
        " fulfilled. Repeat until all are.",
    }
    if in_force.reset:
        rules["Reset"] = (
            "A fulfilled constraint takes back its offers to the vertices not yet bought."
            " Their slacks grow by this refund."
        )
        bound = (
            "After each raise, multiply the time so far by the number of constraints in that raise."
            " The largest product"
        )
    else:
        rules["No reset"] = (
            "The reset is switched off: a fulfilled constraint leaves its offers where they are."
        )
        bound = "Multiply each $t$ by the number of constraints in that raise. The sum"
    if not in_force.balance:
        bound = "After each raise, add up the dual values that stand. The largest sum"
    return {
        "task": "A vertex covers every edge that holds it. Run the primal-dual algorithm below, in exact"
        " fractions, to find a cheap cover $S$ with enough edges of each constraint.",
        "rules": list(rules.items()),
        "bound": f"{bound} is a lower bound: no cover costs less than",
        "credit": f"The algorithm is from {CITATION}",
    }
