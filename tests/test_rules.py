"""Each of the three rules switched off: the known values, the prices, and what the product says."""

from fractions import Fraction

import pytest

import vcmcc
from tests.player.test_terms import in_a_row
from tests.player.test_what_if import ask
from tests.support import awkward, make
from vcmcc import InputError, solve, steps
from vcmcc.analysis import explicit
from vcmcc.analysis.certificate import certify
from vcmcc.solving import solve_within
from vcmcc.support.rules import EVERY, TEXTBOOK, Rules

FIRST_STEPS = vcmcc.load("first_steps")
STAR, BUNDLES = vcmcc.load("why_the_cap_matters"), vcmcc.load("why_the_rate_matters")


@pytest.mark.parametrize(
    ("instance", "rules", "purchases", "cost", "bound"),
    [
        (STAR, Rules(), "a 2", 2, 2),
        (STAR, Rules(cap=False), "hub 9/5", 9, "9/5"),
        (BUNDLES, Rules(), "hub 14/3", 14, 14),
        (BUNDLES, Rules(balance=False), "a 1, b 2, c 10", 31, 13),
        (FIRST_STEPS, Rules(cap=False), "e 3, c 4/5, a 1/10", 12, "38/5"),
        (vcmcc.load("plain_vertex_cover"), Rules(), "b 6, e 3/2, c 1", 11, "17/2"),
        (vcmcc.load("plain_vertex_cover"), TEXTBOOK, "b 1, e 1/2, c 1", 11, "17/2"),
    ],
)
def test_known_values(instance, rules, purchases, cost, bound):
    result = solve(instance, **rules.switches)
    assert ", ".join(f"{it.vertex} {it.t}" for it in result.iterations) == purchases
    assert (result.cost, result.lower_bound) == (cost, Fraction(bound))


@pytest.mark.parametrize("rules", EVERY, ids=str)
def test_prices_and_dual_values_are_those_of_the_explicit_process(rules):
    priced = 0
    for seed in range(40):
        instance = in_a_row(awkward(seed))
        run = ask(instance, **rules.switches)
        assert Rules.of(run) == rules
        assert (run["values"] is None) == rules.balance
        assert run["prices"] or rules.cap
        priced += bool(run["prices"])
        for step, state in enumerate(explicit.process(instance, **rules.switches)):
            for place, c in enumerate(instance.constraints):
                if run["values"] and (held := run["steps"][step]["held"][place]):
                    value = explicit.objective(instance, {k: z for k, z in state.z.items() if k[0] == c.id})
                    assert run["values"][place][held - 1][1][0] == pytest.approx(float(value))
            if not (prices := run["prices"]):
                continue
            true = {
                e.id: sum(
                    z
                    for (i, A), z in state.z.items()
                    if i in instance.constraints_of[e.id] and A.isdisjoint(e.vertices)
                )
                for e in instance.edges
            }
            sent = [prices["amounts"][place][0] for place in prices["rows"][prices["steps"][step]]]
            assert sent == pytest.approx([float(price) for price in true.values()])
            for v, edges in instance.edges_at.items():
                assert explicit.load(instance, state.z, v, cap=rules.cap) == sum(true[e] for e in edges)
    assert 0 < priced < 40 if rules.cap else priced == 40


@pytest.mark.parametrize("rules", EVERY, ids=str)
def test_the_checker_follows_the_rules_in_force(rules):
    for seed in range(40):
        instance = awkward(seed)
        certificate = certify(instance, steps(instance, **rules.switches), **rules.switches)
        assert certificate.check("Lemma 2").holds
        assert certificate.check("Lemma 3").holds
        assert certificate.check("Lemma 4").holds or not rules.balance
        assert certificate.check("Lemma 5").holds == all(bill.holds for bill in certificate.accounts)
    assert certify(FIRST_STEPS, steps(FIRST_STEPS, **rules.switches)).check("Lemma 3").holds == (
        not rules.off
    )


@pytest.mark.parametrize(
    ("instance", "rules", "lemma", "numbers"),
    [
        (STAR, Rules(cap=False), "Lemma 5", "P1 pays 9, more than its limit of 3 × 9/5 = 27/5. Its last"),
        (BUNDLES, Rules(balance=False), "Lemma 4", "P1 holds a dual value of 9 but P2 holds 3."),
        (vcmcc.load("why_the_reset_matters"), Rules(reset=False), "Lemma 5", "P1 pays 116/3"),
    ],
)
def test_the_proof_claims_nothing_that_rests_on_the_first_lemma_to_fail(instance, rules, lemma, numbers):
    findings = ask(instance, "proof", **rules.switches)["findings"]
    name, _, detail, _ = next(finding for finding in findings if not finding[1])
    assert name == lemma
    assert numbers in detail
    for _, _, detail, applies in findings[-2:]:
        assert not applies
        assert detail.startswith(f"It rests on {lemma}, which fails.")


@pytest.mark.parametrize("rules", EVERY, ids=str)
def test_a_lucky_run_has_no_theorem_either(rules):
    certificate = certify(
        one := make({"a": 1}, ["a"], [(1, [1])]), steps(one, **rules.switches), **rules.switches
    )
    assert certificate.holds
    assert certificate.check("Theorem 1").applies == (not rules.off)


def test_past_the_exact_budget_it_says_so():
    with pytest.raises(InputError, match=r"Without the cap a run .* too long"):
        solve_within(FIRST_STEPS, 10, rules=Rules(cap=False, reset=False))
    with pytest.raises(InputError, match=r"Without the rate 1/k .* not in floating point"):
        solve(FIRST_STEPS, balance=False, exact=False)


@pytest.mark.parametrize(
    ("instance", "rules", "title", "why"),
    [
        (STAR, Rules(cap=False), "Without the cap", "P1 pays for 5 edges of hub while it needs only 1."),
        (BUNDLES, Rules(balance=False), "Without the rate 1/k", "P1 needs 9 edges and P3 only 1"),
        (STAR, TEXTBOOK, "With textbook pricing", "Without the cap, hub is tight after t = 9/5"),
        (
            make({"hub": 2, "a": 1, "b": 1}, ["hub a", "hub b"], [(1, [1, 2])]),
            Rules(cap=False),
            "Without the cap",
            "rests only on a tie",
        ),
    ],
)
def test_the_what_if_names_the_rule(instance, rules, title, why):
    found = ask(in_a_row(instance), **rules.switches)["whatIf"]
    assert found["title"] == title
    assert why in found["how"]


def test_a_changed_number_applies_to_both_sides_of_a_comparison_of_rules():
    found = ask(in_a_row(STAR), cap=False, changes={"costs": {"a": "19/10"}})["whatIf"]
    assert found["verdict"] == "Without the cap the cover costs 9; as published, 19/10."
    assert found["beside"] == "As published, with a at cost 19/10"
    assert found["published"]["steps"][-1]["cost"] == "19/10"


def test_a_run_that_is_cheaper_for_a_tie_says_which_run_has_the_tie():
    found = ask(vcmcc.load("tight_example"), reset=False)["whatIf"]
    assert found["how"].endswith("the published run would buy the same as this one.")
    assert "costs 17; as published, 27. The rules limit the worst case;" in found["verdict"]


def test_lemma_5_fails_only_where_a_bill_passes_its_limit():
    instance = make({"hub": 3, "a": 2, "b": 2}, ["hub a", "hub b"], [(1, [1, 2])])
    check = certify(instance, steps(instance, cap=False), cap=False).check("Lemma 5")
    assert check.holds
    assert check.detail == (
        "Every limit holds here, but not by the paper's argument. P1 pays 3 against a limit of 9/2. Its last"
        " vertex, hub, gets 3, which is more than the dual value of 3/2. The cap would prevent that."
    )


def test_the_words_speak_of_no_rule_that_is_off():
    for seed in range(40):
        run = ask(in_a_row(awkward(seed)), **TEXTBOOK.switches)
        said = str([run["questions"], [step["words"] for step in run["steps"]]])
        for words in (
            "β/k",
            "k at most",
            "is capped",
            "forgot the cap",
            "forgot the rate",
            "forgot the refund",
        ):
            assert words not in said


def test_a_slip_may_be_to_apply_a_rule_that_is_off():
    for instance, rules, answer, slip in (
        (STAR, Rules(cap=False), "a", "applied the cap"),
        (BUNDLES, Rules(balance=False), "hub", "divided by k"),
    ):
        first, *_, bound = ask(in_a_row(instance), **rules.switches)["questions"]
        assert any(slip in each["text"] for each in first["slips"] if each["answer"] == [answer])
    assert "add up to 13, 12, 13." in bound["worked"]
