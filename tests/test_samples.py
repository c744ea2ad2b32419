"""Each sample's "watch for this" line, proved. A new sample needs a proof here."""

from fractions import Fraction
from itertools import combinations

import pytest

import vcmcc
from tests.support import brute_force, feasible
from vcmcc import samples
from vcmcc.analysis.generate import tight
from vcmcc.analysis.relaxations import natural_lp
from vcmcc.support.resources import SAMPLES


def at(run, event):
    return [snapshot for snapshot in run if snapshot.event == event]


def opening_example(instance, run):
    first, (fulfil, _) = at(run, "raise")[0], at(run, "fulfil")
    assert (
        first.vertex,
        min(instance.costs, key=instance.costs.get),
        max(first.speed, key=first.speed.get),
    ) == tuple("bag")
    assert (vcmcc.solve(instance, reset=False).cover, run[-1].cover) == (tuple("bgc"), tuple("bgh"))
    without = list(vcmcc.steps(instance, reset=False))[-1]
    assert (fulfil.unfulfilled, without.contribution["c"]["P1"], instance.costs["c"]) == (("P1",), 3, 10)
    return (
        "b wins first, though a is cheaper and g faster."
        " Later the reset stops P1 from buying c, for which it would pay only 3 of 10."
    )


def first_steps(instance, run):
    fulfil, reset = at(run, "fulfil")[0], at(run, "reset")[0]
    assert reset.fulfilled == ("P1",)
    assert fulfil.time_to_tight["c"] < fulfil.time_to_tight["f"]
    assert reset.time_to_tight["c"] > reset.time_to_tight["f"]
    return "When P1 is fulfilled it takes its offers back, and f overtakes c."


def plain_vertex_cover(instance, run):
    assert [c.k for c in instance.constraints] == [len(instance.edges)]
    assert [step for step, s in enumerate(run) if s.event == "reset"] == [len(run) - 2]
    return "One constraint asks for every edge, so nothing is reset until the very end."


def partial_cover(instance, run):
    assert (instance.constraints[0].k, len(instance.edges_at["h"])) == (3, 5)
    assert [s.beta["h"]["P1"] for s in at(run, "raise")] == [3, 1]
    assert "h" not in run[-1].cover
    return "Only 3 edges are needed, so the 5 edges at h count as 3, and then as 1: h is never bought."


def partition_cover(instance, run):
    assert len(instance.constraints) == 3
    assert all(len(owners) == 1 for owners in instance.constraints_of.values())
    assert (run[-1].cover[0], len(run[0].beta["c"])) == ("c", 2)
    return "The three groups share no edge, yet c helps two of them at once and is bought first."


def a_tie(instance, run):
    first, second = at(run, "raise")
    assert (first.ties, first.vertex) == (("a", "c", "e"), "a")
    assert (second.ties, second.t) == (("e",), 0)
    assert "c" in at(run, "reset")[0].refunds
    return (
        "a, c and e become tight together. a joins, the reset takes c out of the tie, and e follows at t = 0."
    )


def redundant_vertex(instance, run):
    assert run[-1].cover == ("a", "b", "c")
    assert instance.covered_by("a") <= instance.covered_by("bc")
    assert feasible(instance, "bc")
    return "a is bought first, then b and c cover its edges again. The algorithm never drops it."


def why_the_cap_matters(instance, run):
    assert (run[0].reach["hub"], run[0].beta["hub"]) == ({"P1": 5}, {"P1": 1})
    without = vcmcc.solve(instance, cap=False)
    assert (run[-1].cover, run[-1].cost, without.cover, without.cost) == (("a",), 2, ("hub",), 9)
    return (
        "One edge will do, so the hub's 5 count as 1 and a leaf wins, for 2."
        " Without the cap the hub wins, for 9."
    )


def why_the_rate_matters(instance, run):
    assert (run[-1].cover, list(run[-1].contribution["hub"].values())) == (("hub",), [Fraction(14, 3)] * 3)
    *_, without = vcmcc.steps(instance, balance=False)
    assert [list(without.contribution[v]) for v in without.cover] == [["P1"], ["P2"], ["P3"]]
    assert without.cost == 31
    return (
        "The three constraints pay alike, and together they buy the hub for 14."
        " Without the rate 1/k each buys its own vertex, for 31."
    )


def tight_example(instance, run):
    member = tight(2, 2, 2)
    assert (instance.costs, instance.edges, instance.constraints) == (
        member.costs,
        member.edges,
        member.constraints,
    )
    assert brute_force(instance) == instance.costs["hub"] == 8
    assert (set(instance.costs) - set(run[-1].cover), run[-1].cost) == ({"hub"}, 27)
    assert instance.guarantee == Fraction(9, 2) < vcmcc.solve(tight(2, 2, 500)).ratio + Fraction(1, 100)
    return (
        "The hub alone costs 8, but every other vertex is bought, for 27."
        " With more parallel edges the ratio nears the guarantee of 9/2."
    )


def why_the_reset_matters(instance, run):
    assert set(at(run, "reset")[0].refunds) == {"u1", "u2", "u3"}
    assert (run[-1].cover[-1], run[-1].cost, vcmcc.solve(instance, reset=False).cost) == ("b", 104, 149)
    return "The reset refunds u1, u2 and u3, so b wins and the cost is 104. Without the reset it is 149."


def natural_lp_gap(instance, run):
    assert (run[0].reach["hub"], run[0].beta["hub"]) == ({"P1": 5}, {"P1": 1})
    assert len(set(run[0].speed.values())) == 1
    assert natural_lp(instance).value == Fraction(1, 5)
    return "The hub's 5 edges count as 1, so it is no faster than a leaf. The natural LP would pay only 1/5."


def harmonic_cost(instance, run):
    assert brute_force(instance) == instance.costs["hub"] == 13
    assert [s.slack["hub"] for s in at(run, "raise")] == [1, 1, 1, 1]
    assert run[-1].cost == 25 == sum(Fraction(12, j) for j in (1, 2, 3, 4))
    return "The hub alone costs 13, but each reset keeps it just short of tight: the leaves cost 25 = 12·H₄."


def greedy_set_cover(instance, run):
    assert [c.edges for c in instance.constraints] == [(edge.id,) for edge in instance.edges]
    for s in at(run, "raise"):
        new = {v: len(set(edges) - s.covered) for v, edges in instance.edges_at.items()}
        assert s.vertex == min((v for v in new if new[v]), key=lambda v: instance.costs[v] / new[v])
    return "With one constraint per edge, each pick has the least cost per uncovered edge."


def classical_f_approximation(instance, run):
    assert ([c.k for c in instance.constraints], instance.f) == ([len(instance.edges)], 3)
    assert run[-1].cost <= 3 * run[-1].lower_bound
    return (
        "One constraint over all edges is the textbook primal-dual method: the cost is at most f = 3"
        " times the lower bound."
    )


def clinics(instance, run):
    assert {(c.k, len(c.edges)) for c in instance.constraints} == {(2, 3)}
    assert (run[-1].cover[0], len(run[0].beta["Bridge"])) == ("Bridge", 2)
    return (
        "Each district needs 2 of its 3 villages near an open clinic. Bridge"
        " serves two districts, so it opens first."
    )


@pytest.mark.parametrize("name", samples.NAMES)
def test_the_watch_line_is_true_and_the_layout_is_hand_placed(name):
    instance = vcmcc.load(name)
    assert globals()[name](instance, list(vcmcc.steps(instance))) == instance.description
    assert instance.name
    assert all(abs(complex(u.x - v.x, u.y - v.y)) >= 1 for u, v in combinations(instance.vertices, 2))


def test_every_file_is_listed_and_names_are_forgiving():
    assert {path.stem for path in SAMPLES.iterdir()} == set(samples.NAMES)
    assert vcmcc.load("First steps") == vcmcc.load("first-steps") == samples.sample("first_steps")
    with pytest.raises(vcmcc.InputError, match="no sample"):
        samples.sample("../pyproject.toml")
