"""The captions and questions of the lesson's live pictures, worked out from the run."""

from collections.abc import Sequence
from dataclasses import dataclass

from vcmcc.exact_numbers import show
from vcmcc.instance import Instance
from vcmcc.phrases import counted
from vcmcc.snapshot import Snapshot
from vcmcc.solver import steps
from vcmcc.teaching.lesson import Chapter
from vcmcc.teaching.questions import Question, Slip, questions


@dataclass(frozen=True)
class Activity:
    """What to ask, and what to write beside each vertex before the answers and after them."""

    questions: tuple[Question, ...]
    before: tuple[str, ...]
    after: tuple[str, ...]


def prepare(chapter: Chapter, instance: Instance) -> Activity:
    """The activity of a chapter on its instance."""
    run = list(steps(instance))
    if chapter.activity == "walk":
        return Activity((_ratio_question(instance, run),), (), ())
    now, following = run[chapter.step : chapter.step + 2]
    asked = tuple(q for q in questions(instance, run) if q.step == chapter.step + 1)
    return Activity(
        asked if chapter.activity == "ask" else (),
        tuple(_caption(now, v) for v in instance.costs),
        tuple(
            f"slack {show(following.slack[v])}" if v in following.slack else "bought" for v in instance.costs
        ),
    )


def counting(instance: Instance, chosen: Sequence[str]) -> list[tuple[int, int]]:
    """For an instance with one constraint: each vertex's uncovered edges in it, and its β."""
    (constraint,) = instance.constraints
    uncovered = set(constraint.edges) - instance.covered_by(chosen)
    needed = max(constraint.k - instance.counts(chosen)[constraint.id], 0)
    reaches = (len(uncovered.intersection(edges)) for edges in instance.edges_at.values())
    return [(reach, min(reach, needed)) for reach in reaches]


def _caption(now: Snapshot, v: str) -> str:
    if v not in now.slack:
        return "bought"
    slack = show(now.slack[v])
    if now.event == "start":
        return counted(len(now.beta[v]), "edge")
    if now.event == "fulfil":
        offers = (
            f"{i} offers {show(now.contribution[v][i])}" for i in now.fulfilled if i in now.contribution[v]
        )
        return "\n".join([f"slack {slack}", *offers])
    return f"slack {slack}\nspeed {show(now.speed[v])}"


def _ratio_question(instance: Instance, run: Sequence[Snapshot]) -> Question:
    cost, bound = run[-1].cost, run[-1].lower_bound
    return Question(
        step=len(run) - 1,
        kind="number",
        prompt="By this run's own lower bound, the final cover costs at most how many times the optimum?",
        answers=(str(cost / bound),),
        slips=(
            Slip((str(bound / cost),), "That is upside down: a cover cannot cost less than the optimum."),
            Slip((str(instance.guarantee),), "That is the guarantee before the run. The run proves better."),
        ),
        hint="The optimum is at least the lower bound. Compare the final cost with that.",
        worked=f"The cost is {show(cost)} and the optimum is at least {show(bound)}, so the ratio is at most"
        f" {show(cost)} ÷ {show(bound)} = {show(cost / bound)}.",
    )
