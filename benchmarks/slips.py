"""How often a slip's cause is named: python -m benchmarks.slips

A simulated student, who shares no code with the feedback, works exercises with one slip each.
"""

import random
import sys
from collections import Counter
from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import Any

import vcmcc
from benchmarks.figures import exit_code, report
from vcmcc.instance import Instance
from vcmcc.teaching.exercises import exercise
from vcmcc.teaching.table import answer_key

SLIPS = {
    "cheapest": "took the cheapest vertex",
    "smallest slack": "took the smallest slack",
    "fastest": "took the fastest vertex",
    "no cap": "forgot the cap",
    "every β is 1": "counted one edge for each constraint",
    "no rate": "forgot the rate",
    "original k": "the original k",
    "covered edge in β": "counted a covered edge",
    "covered edge in k": "counted a covered edge",
    "second constraint": "second constraint",
    "no refund": "forgot the refund",
    "z for t": "gave z for t",
    "t = slack": "did not divide by the speed",
    "total time": "gave the total time",
    "arithmetic": "arithmetic",
}
"""Each slip, with words that name it."""
HANDED_IN = {"the whole table": None, "vertices, times and slacks": ("t", "vertex", "slack")}
_UNEXPLAINED = "arithmetic"
_ERRORS = [Fraction(-1), Fraction(1, 2), Fraction(1), Fraction(2)]

Entry = tuple[str, Fraction | int | str]


def student(instance: Instance, slip: str, rng: random.Random) -> Iterator[Entry]:
    """Each cell's name and entry, in the order of working."""
    slack, demand = dict(instance.costs), {c.id: c.k for c in instance.constraints}
    owners = {
        e: [rng.choice(own)] if slip == "second constraint" else own
        for e, own in instance.constraints_of.items()
    }
    offers = {v: dict.fromkeys(demand, Fraction(0)) for v in slack}
    k, elapsed = dict(demand), Fraction(0)
    covered: set[str] = set()
    for number in range(1, len(slack) + 1):
        active = [i for i in k if k[i] > 0]
        divisor = {i: {"no rate": 1, "original k": demand[i]}.get(slip, k[i]) for i in active}
        beta = {}
        for v in slack:
            edges = [e for e in instance.edges_at[v] if e not in covered or slip == "covered edge in β"]
            counts = {i: sum(i in owners[e] for e in edges) for i in active}
            beta[v] = {i: min(n, {"no cap": n, "every β is 1": 1}.get(slip, k[i])) for i, n in counts.items()}
        speed = {v: sum((Fraction(beta[v][i], divisor[i]) for i in active), Fraction(0)) for v in slack}
        time = {v: slack[v] / speed[v] for v in slack if speed[v]}
        if not time:
            return
        rules = {"cheapest": instance.costs, "smallest slack": slack, "fastest": {v: -speed[v] for v in time}}
        winner = min(time, key=rules.get(slip, time).__getitem__)
        t = slack[winner] if slip == "t = slack" else min(time.values())
        t /= k[rng.choice([i for i in active if beta[winner][i]])] if slip == "z for t" else 1
        elapsed += t
        yield from _row(number, "k", {i: k[i] for i in active})
        yield from _row(number, "speed", speed)
        yield from _row(number, "time", time)
        yield f"{number} t", elapsed if slip == "total time" else t
        yield f"{number} vertex", winner
        yield from _row(number, "z", {i: t / divisor[i] for i in active})
        for j, i in enumerate(k):
            for v in slack if i in active else ():
                offers[v][i] += beta[v][i] * t / divisor[i]
                yield f"{number} offer{j} {v}", offers[v][i]
        slack = {v: slack[v] - speed[v] * t for v in slack}
        yield from _row(number, "raised", slack)
        del slack[winner]
        for e in instance.edges_at[winner]:
            for i in owners[e] if e not in covered or slip == "covered edge in k" else ():
                k[i] -= 1
        covered.update(instance.edges_at[winner])
        for i in (i for i in active if k[i] <= 0 and slip != "no refund"):
            slack = {v: slack[v] + offers[v][i] for v in slack}
        yield from _row(number, "slack", slack)


def _row(number: int, row: str, values: Mapping[str, Fraction] | Mapping[str, int]) -> Iterator[Entry]:
    return ((f"{number} {row} {column}", value) for column, value in values.items())


def feedback(cell: Mapping[str, Any], entry: object) -> str:
    """What is said about a wrong entry."""
    return next((slip["text"] for slip in cell["slips"] if slip["answer"] == (str(entry),)), _UNEXPLAINED)


def outcomes(count: int) -> dict[str, Counter[str]]:
    """For each slip, on `count` exercises where it shows: named, only a wrong cause, or no cause."""
    found: dict[str, Counter[str]] = {slip: Counter() for slip in SLIPS}
    for seed in range(40 * count):
        wanted = [slip for slip in SLIPS if found[slip]["exercises"] < count]
        if not wanted:
            break
        instance, rng = exercise(seed, 1 + seed % 3, series=2), random.Random(seed)
        run, right = list(vcmcc.steps(instance)), dict(student(instance, "", rng))
        for slip in wanted:
            said: list[str] = []
            for rows in HANDED_IN.values():
                entries = [e for e in student(instance, slip, rng) if not rows or e[0].split()[1] in rows]
                if slip == "arithmetic":
                    place = rng.choice(
                        [j for j, (_, value) in enumerate(entries) if not isinstance(value, str)]
                    )
                    name, value = entries[place]
                    entries[place] = name, abs(Fraction(value) + rng.choice(_ERRORS))
                wrong = [entry for entry in entries if right.get(entry[0], entry[1]) != entry[1]][:1]
                said += (feedback(answer_key(instance, run, [name])["cells"][name], x) for name, x in wrong)
            found[slip]["exercises"] += bool(said)
            for text in said:
                found[slip]["named" if SLIPS[slip] in text else "wrong" if "Perhaps" in text else "none"] += 1
                found[slip]["beside another"] += slip == "arithmetic" and "Perhaps" in text
    return found


def main() -> int:
    for slip, counts in outcomes(100).items():
        total = (counts["named"] + counts["wrong"] + counts["none"]) / 100
        report(f"{slip}, on {counts['exercises']} exercises: named", counts["named"] / total, "%", least=90)
        report("  only a wrong cause", counts["wrong"] / total, "%", most=2)
        if slip == "arithmetic":
            report(
                "  named only after a mix-up that gives the same number",
                counts["beside another"] / total,
                "%",
            )
    return exit_code()


if __name__ == "__main__":
    sys.exit(main())
