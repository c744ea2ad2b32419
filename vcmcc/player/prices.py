"""The edges' prices over a whole run, as the textbook's pricing method shows them."""

from collections.abc import Sequence

from vcmcc.drawing.scene import amount
from vcmcc.instance import Instance
from vcmcc.player.run import Prices
from vcmcc.snapshot import Snapshot
from vcmcc.support.exact_numbers import over_one_denominator


def prices(instance: Instance, run: Sequence[Snapshot]) -> Prices | None:
    """Each edge's price at each step: the sum of the standing z that rose while it was uncovered.

    A vertex's offers are the sum of its edges' prices only while no β is capped. So a run in which the cap
    cuts has none.
    """
    if any(now.event == "raise" and now.beta != now.reach for now in run):
        return None
    # Whole numbers over one denominator add up many times faster than fractions.
    rises = [
        (now.iteration, i, now.duals[i][-1].value)
        for now in run
        if now.event == "raise"
        for i in now.unfulfilled
    ]
    numerators, denominator = over_one_denominator([z for *_, z in rises])
    z = {(iteration, i): n for (iteration, i, _), n in zip(rises, numerators, strict=True)}
    shares = {c.id: dict.fromkeys(c.edges, 0) for c in instance.constraints}
    price = {edge.id: 0 for edge in instance.edges}
    amounts: dict[int, int] = {}
    rows: dict[tuple[int, ...], int] = {}
    steps = []
    for now in run:
        for i in now.unfulfilled if now.event == "raise" else ():
            for edge in shares[i].keys() - now.covered:
                shares[i][edge] += z[now.iteration, i]
                price[edge] += z[now.iteration, i]
        for i in now.fulfilled if now.event == "reset" else ():
            for edge, share in shares[i].items():
                price[edge] -= share
        row = tuple(amounts.setdefault(value, len(amounts)) for value in price.values())
        steps.append(rows.setdefault(row, len(rows)))
    return {
        "amounts": [amount(instance.number(value, denominator)) for value in amounts],
        "rows": list(rows),
        "steps": steps,
    }
