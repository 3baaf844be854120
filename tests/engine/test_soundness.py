"""What holds of every checked pack, tried on generated ones. SOUNDNESS_SEEDS=5000 tries more."""

import os
from random import Random

import pytest

from tests.engine.programs import Programs, checked_pack, removable_facts, synthetic_record
from verifier import RulesError
from verifier.engine.auditing import evaluator_for, judge_clause
from verifier.engine.evaluator import Evaluator
from verifier.language.settings import with_settings
from verifier.record.session import load_session

BATCHES = 4
SEEDS_IN_A_BATCH = int(os.environ.get("SOUNDNESS_SEEDS", "60")) // BATCHES
LETS_THROUGH = {"pass", "warning", "not_applicable"}
in_batches = pytest.mark.parametrize("batch", range(BATCHES))


def randoms(batch):
    return [Random(seed * BATCHES + batch) for seed in range(SEEDS_IN_A_BATCH)]


def results(pack, record, *, backwards=False, explaining=False, remembering=True):
    """By clause. None where a rule breaks down, as by dividing by zero."""
    view = evaluator_for(pack, load_session(record, additions=pack.additions)).view
    evaluator = Evaluator(pack, view, explaining=explaining, remembering=remembering)
    found = {}
    for clause in reversed(pack.clauses.values()) if backwards else pack.clauses.values():
        try:
            found[clause.name] = judge_clause(clause, evaluator, set(), explaining=explaining)
        except RulesError:
            found[clause.name] = None
    return found


def without_a_fact(record, random):
    holder, key = random.choice(removable_facts(record))
    del holder[key]
    return record


def is_held(result):
    # `points or true` is one truth. Joined with a curve it has no points left, and is `missing` though it may hold.
    has_lost_its_points = any("no trace at whose points" in finding.message.lower() for finding in result.findings)
    return result.outcome not in LETS_THROUGH and not has_lost_its_points


def as_data(found):
    hidden = {"findings": {"__all__": {"derivation"}}}
    return {number: result and result.model_dump(exclude=hidden) for number, result in found.items()}


def test_the_generated_programs_reach_every_outcome():
    outcomes = []
    for random in randoms(0):
        found = results(checked_pack(Programs(random, fallbacks=True).pack_text()), synthetic_record(random))
        outcomes += [result.outcome if result else "breaks down" for result in found.values()]
    assert min(map(outcomes.count, ("pass", "fail", "missing"))) > len(outcomes) / 12 > outcomes.count("breaks down")


@in_batches
def test_no_error_of_our_own_and_neither_order_nor_memory_matters(batch):
    for random in randoms(batch):
        text = Programs(random, fallbacks=True).pack_text()
        pack = checked_pack(text)
        for record in (synthetic_record(random), without_a_fact(synthetic_record(random), random)):
            usual = as_data(results(pack, record))
            assert as_data(results(pack, record, backwards=True)) == usual, text
            assert as_data(results(pack, record, remembering=False)) == usual, text
            assert as_data(results(pack, record, explaining=True)) == usual, text


@in_batches
def test_removing_a_fact_never_lets_a_clause_through(batch):
    for random in randoms(batch):
        pack, record = checked_pack(Programs(random, fallbacks=False).pack_text()), synthetic_record(random)
        held = {number for number, result in results(pack, record).items() if result and is_held(result)}
        for holder, key in random.sample(removable_facts(record), 8):
            removed = holder.pop(key)
            for number, result in results(pack, record).items():
                if number in held and result:
                    assert result.outcome not in LETS_THROUGH, (key, pack.clauses[number].span.text, record)
            holder[key] = removed


@in_batches
def test_a_result_that_an_unconfirmed_value_could_change_is_not_settled(batch):
    for random in randoms(batch):
        pack = checked_pack(Programs(random, fallbacks=True).pack_text(unconfirmed=True))
        record = synthetic_record(random)
        unconfirmed = results(pack, record)
        for bound, allowance, strict in (("0 m", "0 dB", False), ("9 m", "40 dB", True), ("305 cm", "10 dB", False)):
            settled = results(with_settings(pack, {"bound": bound, "allowance": allowance, "strict": strict}), record)
            for number, result in unconfirmed.items():
                if result and settled[number] and result.outcome not in ("review", "missing"):
                    # A `when` that cannot be told says `missing`, even if what is under it would have asked nothing.
                    may_be = {result.outcome, "missing"} if result.outcome == "not_applicable" else {result.outcome}
                    assert settled[number].outcome in may_be, pack.clauses[number].span.text


@in_batches
def test_a_margin_does_not_depend_on_how_the_comparison_is_written(batch):
    margins = []
    for random in randoms(batch):
        programs = Programs(random, fallbacks=False)
        kinds = random.choice([("points", "curve"), ("points", "level"), ("level", "level"), ("curve", "points")])
        low, high = (programs.expression(kind, {}, 2) for kind in kinds)
        ways = [
            f"require {low} <= {high}",
            f"require {high} >= {low}",
            f"require not {low} > {high}",
            f"let is_low = {high} >= {low}\n  require is_low",
            "require is_under",
            f"require handed_on({low} <= {high})",
            f"apply asks({low} <= {high})",
        ]
        names = f"define is_under = {low} <= {high}\ndefine handed_on(x) = x\nrule asks(x)\n  require x\n"
        clauses = "".join(f'clause {number} "Made up"\n  {way}\n' for number, way in enumerate(ways, 1))
        found = results(checked_pack(programs.with_definitions(names + clauses)), synthetic_record(random))
        # Two single levels may each have been measured at a frequency, and then the first is named.
        has_one_place = kinds != ("level", "level")
        told = {each and (each.outcome, each.margin_db, has_one_place and each.at_mhz) for each in found.values()}
        assert len(told) == 1, ways[0]
        margins += [result.margin_db for result in found.values() if result and result.outcome in ("pass", "fail")]
    assert margins and None not in margins
