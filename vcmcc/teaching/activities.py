"""What the lesson's chapters ask, worked out from their runs. Each question needs its chapter's idea."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import combinations

from vcmcc.analysis.optimum import optimum
from vcmcc.instance import Instance
from vcmcc.solver import steps
from vcmcc.support.phrases import listed
from vcmcc.support.rules import PUBLISHED, TEXTBOOK, Rules
from vcmcc.teaching.cover_check import Report, check_cover, judgement
from vcmcc.teaching.questions import Question, Slip
from vcmcc.teaching.working import Round, division, rounds

Number = Fraction | int

_CAP_ALONE, _NO_RESET = Rules(balance=False, reset=False), Rules(reset=False)
_BY_EDGES = "Divide each slack by the number of edges at its vertex."


@dataclass(frozen=True)
class Stop:
    """A question, asked at one step of the run under some rules. Its answer plays the run `until` another."""

    heading: str
    rules: Rules
    step: int
    until: int
    question: Question


def reports(instance: Instance) -> dict[str, Report]:
    """The judgement of every set of vertices, by their indices."""
    names, best = list(instance.costs), optimum(instance)
    return {
        ",".join(map(str, chosen)): judgement(check_cover(instance, [names[j] for j in chosen], best=best))
        for size in range(len(names) + 1)
        for chosen in combinations(range(len(names)), size)
    }


def _rounds(instance: Instance, rules: Rules = PUBLISHED) -> list[Round]:
    return list(rounds(steps(instance, **rules.switches)))


def _number(prompt: str, answer: Number, wrong: Mapping[Number, str], hint: str, worked: str) -> Question:
    slips = tuple(Slip((str(number),), text) for number, text in wrong.items() if number != answer)
    return Question(0, "number", prompt, (str(answer),), slips, hint, worked, working=hint)


def _race(heading: str, race: Round, outcome: str, hint: str = _BY_EDGES) -> Stop:
    """Who wins this iteration. The `outcome` follows the winner's time."""
    worked = f"{race.vertex} is tight after ${division(race.before, race.vertex)}$. {outcome}"
    prompt = f"Which vertex is tight {'next' if race.before.cover else 'first'}?"
    question = Question(0, "vertex", prompt, race.raised.ties, (), hint, worked)
    return Stop(heading, race.before.rules, race.step - 1, race.step + 1, question)


def _prices(instance: Instance) -> Iterator[Stop]:
    first, second, last = _rounds(instance, TEXTBOOK)
    yield _race("Textbook pricing", first, "Its edges are covered, so their prices stop rising.")
    v, slack = second.vertex, second.before.slack[second.vertex]
    question = _number(
        f"How much more time until {v} is tight?",
        second.t,
        {slack: "That is its slack.", first.t + second.t: "That is the time since the start."},
        f"Divide the slack of {v} by its number of uncovered edges.",
        f"${division(second.before, v)}$. Then the last edge rises alone, until {last.vertex} is tight.",
    )
    yield Stop("Textbook pricing", TEXTBOOK, first.step + 1, last.step + 1, question)


def _bound(instance: Instance) -> Iterator[Stop]:
    run = _rounds(instance, TEXTBOOK)
    end, step = run[-1].after, run[-1].step + 1
    price = {e.id: sum(r.t for r in run if e.id not in r.before.covered) for e in instance.edges}
    total = _number(
        "These prices prove that no cover costs less than what?",
        end.lower_bound,
        {end.cost: "That is our own cover's cost."},
        "Add up the prices.",
        f"${' + '.join(map(str, price.values()))} = {end.lower_bound}$.",
    )
    twice = [e.id for e in instance.edges if set(e.vertices) <= set(end.cover)]
    extra = _number(
        "Some edges pay two bought vertices. What do their prices add up to?",
        end.cost - end.lower_bound,
        {len(twice): "That is how many they are."},
        "Find the edges whose two vertices are both bought.",
        f"{listed(twice)} pay twice. So we spend ${end.lower_bound} + {end.cost - end.lower_bound} ="
        f" {end.cost}$, within twice the total.",
    )
    for question in (total, extra):
        yield Stop("The final prices", TEXTBOOK, step, step, question)


def _cap(instance: Instance) -> Iterator[Stop]:
    (without,), (capped,) = _rounds(instance, TEXTBOOK), _rounds(instance, _CAP_ALONE)
    waste = f"It costs {without.after.cost}, though a leaf for {capped.after.cost} would do."
    yield _race("Without the cap", without, waste)
    hub, (i,) = without.vertex, capped.before.unfulfilled
    beta, reach = capped.before.beta[hub][i], capped.before.reach[hub][i]
    question = _number(
        "What is the hub's $β$?",
        beta,
        {reach: "That is without the cap."},
        "Count its edges, but no more than are needed.",
        f"Its {reach} edges count as {beta}. So it is no faster than a leaf, and the first leaf is bought,"
        f" for {capped.after.cost}.",
    )
    yield Stop("With the cap", _CAP_ALONE, 0, capped.step + 1, question)


def _rate(instance: Instance) -> Iterator[Stop]:
    (first, second), (balanced,) = _rounds(instance, _CAP_ALONE), _rounds(instance, _NO_RESET)
    i = first.before.unfulfilled[0]
    waste = f"It serves only {i}, and the run then buys the {second.vertex} too: {second.after.cost} in all."
    yield replace(_race("With the cap alone", first, waste), until=second.step + 1)
    hub, now = balanced.vertex, balanced.before
    shares = " + ".join(f"{beta}/{now.residual[c]}" for c, beta in now.beta[hub].items())
    question = _number(
        "Each constraint's offer now grows at $β/k$. What is the hub's speed?",
        now.speed[hub],
        {first.before.speed[hub]: "That is without the rate."},
        "Add $β/k$ over the three constraints.",
        f"${shares} = {now.speed[hub]}$. The rows stay equal, and together they buy the hub, for"
        f" {balanced.after.cost}.",
    )
    yield Stop("With the rate too", _NO_RESET, 0, balanced.step + 1, question)


def _reset(instance: Instance) -> Iterator[Stop]:
    (*_, without), (_, second, last) = _rounds(instance, _NO_RESET), _rounds(instance)
    v, (i,) = without.vertex, second.after.fulfilled
    refund, slack = second.refund(v), second.raised.slack[v]
    cost = without.after.cost
    waste = f"{i} pays {refund} of its {instance.costs[v]} for nothing, and the cover costs {cost}."
    hint = f"Only {v} and {last.vertex} still get offers, both at speed {without.before.speed[v]}."
    yield _race("Without the reset", without, waste, hint)
    question = _number(
        f"{i} has offered {refund} to {v}. What is the slack of {v} after the reset?",
        second.after.slack[v],
        {slack: "That is before the reset.", instance.costs[v]: "The other constraint's offers stay."},
        "What is taken back is unpaid again.",
        f"${slack} + {refund} = {second.after.slack[v]}$. So {last.vertex} is tight first, and the cover"
        f" costs {last.after.cost}.",
    )
    yield Stop("With the reset", PUBLISHED, without.step - 1, last.step + 1, question)


def _sets(instance: Instance) -> Iterator[Stop]:
    first, second, _ = _rounds(instance)
    u, v, now, (_, two) = first.vertex, second.vertex, second.before, second.before.unfulfilled
    reach, z = now.reach[v][two], first.raised.duals[two][0].value
    beta = _number(
        f"What is $β_{{2}}({v}, S)$?",
        now.beta[v][two],
        {reach: f"{v} has {reach} uncovered edges of {two}, but how many does {two} still need?"},
        f"Count the uncovered edges of {two} at {v}, and apply the cap.",
        f"{v} has {reach} uncovered edges of {two}, but only $k_{{2}}(S) = {now.residual[two]}$ is needed.",
    )
    yield Stop(f"$S = {{{u}}}$", PUBLISHED, second.step - 1, second.step - 1, beta)
    old = _number(
        f"{two}'s first price is $z_{{2,∅}} = {z}$. What is it after the next rise?",
        second.raised.duals[two][0].value,
        {0: "Only a fulfilled constraint is reset."},
        "Which set is bought now?",
        f"It stays at {z}. Only the new prices $z_{{1,S}}$ and $z_{{2,S}}$ rise.",
    )
    yield Stop(f"$S = {{{u}}}$", PUBLISHED, second.step - 1, second.step, old)


def _algorithm(instance: Instance) -> Iterator[Stop]:
    _, second, last = _rounds(instance)
    v, now, step = second.vertex, second.before, second.step - 1
    shares = " + ".join(f"{beta}/{now.residual[i]}" for i, beta in now.beta[v].items())
    uncapped = sum(Fraction(reach, now.residual[i]) for i, reach in now.reach[v].items())
    speed = _number(
        f"What is the speed of {v}?",
        now.speed[v],
        {uncapped: "Perhaps you forgot the cap.", sum(now.beta[v].values()): "Perhaps you forgot the rate."},
        f"Add $β/k$ over {listed(now.beta[v])}.",
        f"${shares} = {now.speed[v]}$.",
    )
    yield Stop("Iteration 2", PUBLISHED, step, step, speed)
    time = _number(
        f"At speed {now.speed[v]}, {v} wins. What is $t$?",
        second.t,
        {now.slack[v] * now.speed[v]: "Perhaps you multiplied."},
        "Divide its slack by its speed.",
        f"${division(now, v)}$. Buying {v} fulfils {listed(second.after.fulfilled)}, which is reset.",
    )
    yield Stop("Iteration 2", PUBLISHED, step, last.step - 1, time)


def _bill(instance: Instance) -> Iterator[Stop]:
    *earlier, last = run = _rounds(instance)
    (i,), f, value, step = last.before.unfulfilled, instance.f, last.raised.elapsed, last.step + 1
    k, paid = earlier[0].before.residual[i], [r.raised.contribution[r.vertex][i] for r in run]
    count = _number(
        f"{i}'s first price began with $k = {k}$. In any graph, at most how many of its edges are covered"
        " before its last vertex?",
        k - 1,
        {k: f"With {k}, {i} would already be fulfilled."},
        "The last vertex is the one that fulfils it.",
        f"At most {k - 1}. Each pays $z$ at most $f$ times, which makes less than $f × k × z$.",
    )
    limit = _number(
        f"{i} ends with $T = {value}$, and $f = {f}$. Its bill is at most how much?",
        (f + 1) * value,
        {f * value: "That is for the earlier vertices."},
        "Add the most for the earlier vertices to the most for the last.",
        f"${f} × {value} + {value} = {(f + 1) * value}$. Its real bill, for {listed(last.after.cover)}, is"
        f" ${' + '.join(map(str, paid))} = {sum(paid)}$.",
    )
    for question in (count, limit):
        yield Stop(f"{i}'s last vertex is {last.vertex}", PUBLISHED, step, step, question)


def _guarantee(instance: Instance) -> Iterator[Stop]:
    *_, second, last = _rounds(instance)
    f, r, best = instance.f, instance.r, optimum(instance).upper
    (i,), harmonic = second.after.fulfilled, " + ".join(str(Fraction(1, j)) for j in range(1, r + 1))
    share = _number(
        f"Here $OPT = {best}$. So {i}, the first to be fulfilled, has $T$ at most what?",
        best / r,
        {best: "That is for all of them together.", second.raised.elapsed: "That is its real $T$."},
        "How many constraints hold that same $T$?",
        f"${best} ÷ {r} = {best / r}$. The last one, alone, may reach ${best} ÷ 1$.",
    )
    yield Stop("Equal dual values", PUBLISHED, second.step + 2, last.step + 1, share)
    factor = _number(
        f"With $f = {f}$ and $r = {r}$, the cover costs at most how many times the optimum?",
        instance.guarantee,
        {
            (f + 1) * r: f"Perhaps you used $r$ for $H(r)$, which is ${harmonic}$.",
            instance.guarantee * f / (f + 1): "Perhaps you used $f$ for $f + 1$.",
        },
        "Multiply $f + 1$ by $H(r)$.",
        f"$(f + 1) × H(r) = {f + 1} × ({harmonic}) = {instance.guarantee}$.",
    )
    yield Stop("The whole cover", PUBLISHED, last.step + 1, last.step + 1, factor)


def _tight(instance: Instance) -> Iterator[Stop]:
    run, best = _rounds(instance), optimum(instance).upper
    half, last = (r for r in run if r.after.fulfilled)
    (i,), (other,), value = half.after.fulfilled, last.after.fulfilled, half.raised.elapsed
    bill = _number(
        f"{listed(half.after.cover)} are all tight at time {value}. What is {i}'s bill for them?",
        half.after.cost,
        {value: "That is its dual value."},
        f"Only {i} pays for them, so add up their costs.",
        f"It pays {half.after.cost}, which is {half.after.cost / value} times its dual value of {value}.",
    )
    resumed = run[run.index(half) + 1].step - 1
    yield Stop(f"{i} pays", PUBLISHED, 0, resumed, bill)
    ratio = _number(
        f"{other} now buys {listed(last.after.cover[len(half.after.cover) :])}. The cover then costs how many"
        " times the optimum?",
        last.after.cost / best,
        {last.after.cost: "That is its cost."},
        f"Add up the costs of all six, and divide by {best}.",
        f"${last.after.cost} ÷ {best} ≈ {float(last.after.cost / best):.1f}$, against a guarantee of"
        f" {float(instance.guarantee)}. More parallel edges close the gap.",
    )
    yield Stop(f"{other} pays", PUBLISHED, resumed, last.step + 1, ratio)


STOPS: Mapping[str, Callable[[Instance], Iterator[Stop]]] = {
    "prices": _prices,
    "bound": _bound,
    "cap": _cap,
    "rate": _rate,
    "reset": _reset,
    "sets": _sets,
    "algorithm": _algorithm,
    "bill": _bill,
    "guarantee": _guarantee,
    "tight": _tight,
}
"""By topic. The chapter that has none asks for a cover."""
