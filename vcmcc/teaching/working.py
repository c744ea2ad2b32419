"""A run cut into iterations, and the right calculation for each thing a learner works out."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

from vcmcc.snapshot import Snapshot
from vcmcc.support.exact_numbers import show
from vcmcc.support.phrases import counted, equals, leading, listed, operand
from vcmcc.support.rules import Rules


@dataclass(frozen=True, slots=True)
class Round:
    """One iteration of a run.

    Attributes:
        step: The index of its `raise` snapshot.
        vertex: The vertex that joins S.
        t: The length of the raise.
        before: The snapshot it starts from.
        raised: Its `raise` snapshot.
        after: Its last snapshot, which is the `reset` if there is one.
    """

    step: int
    vertex: str
    t: Fraction
    before: Snapshot
    raised: Snapshot
    after: Snapshot

    def refund(self, vertex: str) -> Fraction:
        """What the reset, if any, gives back to a vertex."""
        return sum(self.after.refunds.get(vertex, {}).values(), Fraction(0))


def rounds(snapshots: Iterable[Snapshot]) -> Iterator[Round]:
    """The iterations of a whole run, lazily."""
    previous = current = None
    for step, snapshot in enumerate(snapshots):
        if snapshot.event in ("raise", "done") and current:
            yield current
        if snapshot.event == "raise" and previous and snapshot.vertex is not None and snapshot.t is not None:
            current = Round(step, snapshot.vertex, snapshot.t, previous, snapshot, snapshot)
        elif current:
            current = replace(current, after=snapshot)
        previous = snapshot


def division(before: Snapshot, vertex: str) -> str:
    """Slack ÷ speed for a moving vertex, with its result."""
    slack, speed = before.slack[vertex], before.speed[vertex]
    times = filter(None, before.time_to_tight.values())
    return f"{operand(slack)} ÷ {operand(speed)} {equals(slack / speed, times)}"


def beta_working(before: Snapshot, vertex: str, constraint: str) -> str:
    """How many edges a vertex counts for."""
    reach, beta = before.reach[vertex].get(constraint, 0), before.beta[vertex].get(constraint, 0)
    return (
        f"{vertex} has {counted(reach, 'uncovered edge')} of {constraint}, which still needs"
        f" {before.residual[constraint]}. The smaller is β = {beta}."
    )


def speed_rule(rules: Rules) -> str:
    """How any speed is found."""
    term = "β/k" if rules.balance else "β, undivided,"
    need = " k is how many edges it still needs." * (rules.cap or rules.balance)
    limit = "k at most" if rules.cap else "with no cap"
    counting = f"β counts its uncovered edges at the vertex, {limit}."
    return f"Each unfulfilled constraint adds {term} to a speed.{need} {counting}"


def speed_working(before: Snapshot, vertex: str) -> str:
    """How a vertex's speed adds up."""
    row = before.beta[vertex]
    if not row:
        return f"No constraint still needs an edge of {vertex}, so its speed is 0."
    balance = before.rules.balance
    terms = [f"{row[i]}{f'/{before.residual[i]}' * balance} from {i}" for i in before.unfulfilled if i in row]
    if len(total := " + ".join(terms)) > 80:
        total = f"{' + '.join(leading(terms[:-1], 55))} + …"
    speed = before.speed[vertex]
    result = "" if total.startswith(f"{show(speed)} from") and len(terms) == 1 else f" {equals(speed)}"
    return f"The speed of {vertex} is β{'/k' * balance} = {total}{result}."


def time_working(before: Snapshot, vertex: str) -> str:
    """How long a vertex takes to get tight."""
    if not before.speed[vertex]:
        return f"{speed_working(before, vertex)} Such a vertex is never bought."
    return f"{speed_working(before, vertex)} Its time is slack ÷ speed = {division(before, vertex)}."


def winner_working(current: Round) -> str:
    """Who gets tight, shown by the times of the closest rivals so that t itself stays untold."""
    before, ties = current.before, current.raised.ties
    times = {v: time for v, time in before.time_to_tight.items() if time is not None and v not in ties}
    winners = listed(ties, 30)
    if not times:
        if len(ties) == 1:
            return f"Only {winners} has an uncovered edge that is still needed, so no other slack falls."
        return f"Slack ÷ speed is the same for {winners}, and no other slack falls. They tie."
    rivals = sorted(times, key=lambda v: float(times[v]))[:3]
    shown = leading([f"{division(before, v)} for {v}" for v in rivals], 80)
    verdict = "so it gets tight next" if len(ties) == 1 else "which tie"
    return f"Slack ÷ speed is least for {winners}, {verdict}. The closest behind: {', '.join(shown)}."


def fulfilled_working(current: Round) -> str:
    """Which constraints a purchase fulfils."""
    before, fulfilled = current.before, current.after.fulfilled
    reach = before.reach[current.vertex]
    closest = sorted(reach, key=lambda i: max(before.residual[i] - reach[i], 0))
    gains = leading([f"{reach[i]} for {i} (needs {before.residual[i]})" for i in closest[:5]], 80)
    rest = ", …" if len(gains) < len(reach) else "."
    outcome = f"fulfils {listed(fulfilled, 40)}" if fulfilled else "fulfils no constraint"
    return f"Edges that {current.vertex} newly covers: {', '.join(gains)}{rest} So it {outcome}."


def refund_working(current: Round, vertex: str) -> str:
    """A vertex's slack after a reset that refunds it."""
    slack, refund = current.raised.slack[vertex], current.refund(vertex)
    givers = list(current.after.refunds[vertex])
    return (
        f"The reset takes back the {show(refund)} that {listed(givers, 40)} offered to {vertex}. "
        f"Its slack becomes {show(slack)} + {show(refund)} {equals(slack + refund)}."
    )


def fall_working(current: Round, vertex: str) -> str:
    """A vertex's slack through one raise."""
    before = current.before
    fall = f"{show(before.slack[vertex])} − {operand(before.speed[vertex])} × {operand(current.t)}"
    return (
        f"{speed_working(before, vertex)} "
        f"The raise leaves it slack − speed × t = {fall} {equals(current.raised.slack[vertex])}."
    )


def slack_working(current: Round, vertex: str) -> str:
    """A vertex's slack through one whole iteration."""
    text = fall_working(current, vertex)
    return f"{text} {refund_working(current, vertex)}" if current.refund(vertex) else text
