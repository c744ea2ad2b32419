"""Every vertex's inequality (∗) at every step of a checked run. What repeats is sent once."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from vcmcc.analysis.certificate.ledger import Ledger
from vcmcc.drawing.scene import amount
from vcmcc.instance import Instance
from vcmcc.player.proof_shape import MOST_ROWS, Balance, Part, Stand
from vcmcc.snapshot import Snapshot
from vcmcc.support.exact_numbers import show


def stands(
    instance: Instance, run: Sequence[Snapshot], times: Sequence[Fraction]
) -> tuple[list[Stand], list[Balance], list[tuple[Part, ...]]]:
    """A proof's `steps`, `balances` and `offers`. They are from the checker's books, which follow z."""
    ledger, costs = Ledger(instance, run[0].rules), instance.costs
    constraints = {c.id: index for index, c in enumerate(instance.constraints)}
    balances: dict[Balance, int] = {}
    offers: dict[tuple[Part, ...], int] = {}
    steps: list[Stand] = []
    latest: dict[str, tuple[tuple[Fraction, Fraction | None], int]] = {}
    drawn: dict[str, int] = {}
    for now, time in zip(run, times, strict=True):
        if ledger.follow(now.duals):
            drawn.clear()
        for v, cost in costs.items():
            slacks = ledger.slack[v], now.slack.get(v)
            if v not in latest or latest[v][0] != slacks:
                latest[v] = slacks, balances.setdefault(_balance(cost, *slacks), len(balances))
        tightest = sorted(costs, key=lambda v: (v not in now.slack, float(ledger.slack[v])))[:MOST_ROWS]
        for v in tightest:
            if v not in drawn:
                parts = _parts(ledger.paid[v], costs[v] - ledger.slack[v], constraints)
                drawn[v] = offers.setdefault(parts, len(offers))
        steps.append(
            {
                "event": now.event,
                "time": float(time),
                "held": [len(duals) for duals in ledger.duals.values()],
                "balances": [place for _, place in latest.values()],
                "pictured": [(index, drawn[v]) for index, v in enumerate(costs) if v in tightest],
            }
        )
    return steps, list(balances), list(offers)


def _balance(cost: Fraction, room: Fraction, slack: Fraction | None) -> Balance:
    load = cost - room
    return Balance(
        load=show(load, [cost]),
        cost=show(cost, [load]),
        fits=room >= 0,
        room=show(room),
        slack=None if slack is None else show(slack),
        holds=room >= 0 and slack in (None, room),
    )


def _parts(paid: Mapping[str, Fraction], load: Fraction, constraints: Mapping[str, int]) -> tuple[Part, ...]:
    """Each constraint's offer to a vertex; or their sum, if there are too many to tell apart."""
    if len(paid) > MOST_ROWS:
        return (Part(None, amount(load)),)
    return tuple(sorted(Part(constraints[i], amount(offer)) for i, offer in paid.items()))
