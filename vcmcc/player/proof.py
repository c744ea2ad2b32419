"""The paper's analysis on one run, as JSON for the Proof view."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from fractions import Fraction

from vcmcc.analysis.certificate import Certificate, certify
from vcmcc.analysis.optimum import Optimum, has_highs, optimum
from vcmcc.budget import PROOF_BUDGET, replay
from vcmcc.drawing.scene import Amount, amount
from vcmcc.instance import Instance
from vcmcc.player.proof_shape import MOST_ROWS, Bill, Finding, Party, Payments, Proof, Scale, Undrawn
from vcmcc.player.proof_steps import stands
from vcmcc.player.terms import terms
from vcmcc.support.exact_numbers import harmonic, show
from vcmcc.support.phrases import operand
from vcmcc.support.rules import PUBLISHED, Rules
from vcmcc.teaching.glossary import CITATION
from vcmcc.teaching.narration import peak_step

_OPTIMUM_SECONDS = 0.6
"""The whole proof waits for the optimum, and is as true with a range in its place."""


def proof(
    instance: Instance, *, rules: Rules = PUBLISHED, choices: Mapping[int, str] | None = None
) -> Proof | Undrawn:
    """Run the algorithm, and have the checker redo each lemma on that run."""
    if not instance.r:
        return Undrawn(kind="undrawn", why="Every k is 0, so nothing need be bought.", large=False)
    run = replay(instance, PROOF_BUDGET, rules=rules, choices=choices) if instance.drawable else None
    if run is None:
        why = "run has too many long fractions" if instance.drawable else "instance is too large"
        return Undrawn(kind="undrawn", why=f"This {why} for its proof to be drawn.", large=True)
    certificate = certify(instance, run, **rules.switches)
    vertices = {v.id: index for index, v in enumerate(instance.vertices)}
    constraints = {c.id: index for index, c in enumerate(instance.constraints)}
    steps, balances, offers = stands(instance, run, certificate.times)
    return {
        "kind": "proof",
        **rules.switches,
        "without": rules.missing,
        "vertices": [{"id": v} for v in vertices],
        "costs": [float(cost) for cost in instance.costs.values()],
        "constraints": [{"id": i} for i in constraints],
        "f": instance.f,
        "harmonic": operand(harmonic(instance.r)),
        "guarantee": show(certificate.guarantee),
        "findings": [Finding(c.lemma, c.holds, c.detail, c.applies) for c in certificate.checks],
        "order": [vertices[v] for v in certificate.cover],
        "duals": [
            [operand(dual.value) for dual in max((now.duals.get(i, ()) for now in run), key=len)]
            for i in constraints
        ],
        "terms": terms(instance, [now for now in run if now.event == "raise"]),
        "steps": steps,
        "balances": balances,
        "offers": offers,
        "peak": peak_step(run),
        "bills": _bills(certificate, vertices, constraints),
        "payments": _payments(certificate, vertices, constraints),
        "scale": _scale(instance, certificate),
        "citation": CITATION,
    }


def _beside(value: Fraction, others: Sequence[Fraction]) -> Amount:
    """An amount with enough digits to differ from those that it is compared with."""
    return Amount(float(value), show(value, others))


def _bills(
    certificate: Certificate, vertices: Mapping[str, int], constraints: Mapping[str, int]
) -> list[Bill]:
    closest = sorted(certificate.accounts, key=lambda a: -float(a.charge / (a.cap or 1)))[:MOST_ROWS]
    return [
        {
            "constraint": constraints[account.constraint],
            "values": _until_steady(certificate.dual_values[account.constraint]),
            "value": amount(account.dual_value),
            "earlier": amount(account.earlier),
            "last": amount(account.last),
            "lastVertex": vertices[account.last_vertex],
            "later": amount(account.later),
            "charge": _beside(account.charge, [account.cap]),
            "cap": _beside(account.cap, [account.charge]),
            "holds": account.holds,
            "pictured": account in closest,
            "share": show(stair.share),
            "stair": amount(stair.cap),
        }
        for account, stair in zip(certificate.accounts, certificate.staircase, strict=True)
    ]


def _until_steady(values: Sequence[Fraction]) -> list[float]:
    end = len(values)
    while end > 1 and values[end - 2] == values[-1]:
        end -= 1
    return [float(f"{float(value):.5g}") for value in values[:end]]


def _payments(
    certificate: Certificate, vertices: Mapping[str, int], constraints: Mapping[str, int]
) -> Payments:
    payers, payer_of = _parties({constraints[a.constraint]: a.charge for a in certificate.accounts})
    prices = {vertices[v]: sum(row.values(), Fraction(0)) for v, row in certificate.charges.items()}
    purchases, purchase_of = _parties(prices)
    flows: defaultdict[tuple[int, int], Fraction] = defaultdict(Fraction)
    for v, row in certificate.charges.items():
        for i, share in row.items():
            flows[payer_of[constraints[i]], purchase_of[vertices[v]]] += share
    return {
        "payers": payers,
        "purchases": purchases,
        "flows": [(*ends, amount(flows[ends])) for ends in sorted(flows)],
    }


def _parties(amounts: Mapping[int, Fraction]) -> tuple[list[Party], dict[int, int]]:
    """One side of the payments, and each thing's place in it. Past `MOST_ROWS` the smallest share a place."""
    paying = [key for key in amounts if amounts[key]]
    largest = sorted(paying, key=lambda key: -amounts[key])[: MOST_ROWS - (len(paying) > MOST_ROWS)]
    groups = [[key] for key in paying if key in largest]
    if rest := [key for key in paying if key not in largest]:
        groups.append(rest)
    parties = [Party(group, amount(sum((amounts[key] for key in group), Fraction(0)))) for group in groups]
    return parties, {key: place for place, group in enumerate(groups) for key in group}


def _scale(instance: Instance, certificate: Certificate) -> Scale:
    bound, cost = certificate.lower_bound, certificate.cost
    best = optimum(instance, time_limit=_OPTIMUM_SECONDS, known=Optimum(certificate.cover, bound, cost))
    marks = [bound, best.lower, best.upper, cost]
    return {
        "bound": _beside(bound, marks),
        "optimum": [_beside(end, marks) for end in sorted({best.lower, best.upper})],
        "needsApp": not best.proved and not has_highs(),
        "cost": _beside(cost, marks),
        "ceiling": _beside(certificate.guarantee * bound, [cost]),
    }
