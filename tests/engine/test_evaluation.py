import numpy as np
import pytest

import verifier
from tests.support import messages, record, small_pack

UNKNOWN = "site.correlated_with_oats"
LEVELS = "first(runs).trace.field_strength"


def judged(tmp_path, body, changes=None, before=""):
    return verifier.verify(record(changes), small_pack(tmp_path, f'{before}\nclause 1 "A"\n  {body}'))


@pytest.mark.parametrize(
    ("condition", "outcome"),
    [
        (f"false and {UNKNOWN}", "fail"),
        (f"{UNKNOWN} and false", "fail"),
        (f"true and {UNKNOWN}", "missing"),
        (f"{UNKNOWN} or true", "pass"),
        (f"not {UNKNOWN}", "missing"),
        (f"{UNKNOWN} otherwise true", "pass"),
        (f"if {UNKNOWN} then true else true", "missing"),
        ("no scan in noise_floor where false", "missing"),
        ("count(each run in runs where run.loaded) < 9", "missing"),
        ("some run in runs where run.loaded or run.side is left", "pass"),
        ("20.1 dBuV/m + 12.3 dB + 1.6 dB <= 34 dBuV/m", "pass"),
        ("34.000001 dBuV/m <= 34 dBuV/m", "fail"),
        ("3.05 m within 3.00 m ± 5 cm", "pass"),
        ("ceil(0.3 m / 0.1 m * 10) is 30", "pass"),
        ("72 km/h is 20 m/s and 1 GHz is 1000000 kHz", "pass"),
        ("date - instrument.calibrated_on is 156 days", "pass"),
        ("date within 2026-06-15 to 2026-06-01 + 14 days", "pass"),
        ("stdev([1 m, 2 m, 3 m]) is 1 m and mean([1 m, 2 m]) is 150 cm", "pass"),
        ("floor(sqrt(8)) is 2 and abs(-2 dB) is 2 dB", "pass"),
        (f"{LEVELS} within 10 dBuV/m to 11 dBuV/m", "pass"),
        (f"{LEVELS} < 11 dBuV/m", "fail"),
        (f"not {LEVELS} > 10.5 dBuV/m", "fail"),
        (f"({LEVELS} where frequency > 2 GHz) <= 99 dBuV/m", "missing"),
        (f"({LEVELS} where frequency > 100 MHz and {UNKNOWN}) <= 99 dBuV/m", "missing"),
    ],
)
def test_conditions(condition, outcome, tmp_path):
    assert judged(tmp_path, f"require {condition}").clause("1").outcome == outcome


@pytest.mark.parametrize("runs", [None, []])
def test_for_each_over_no_list_never_passes(runs, tmp_path):
    audit = judged(tmp_path, "for each run in runs\n  require true", {"runs": runs})
    assert (audit.verdict, audit.clause("1").findings[0].path) == ("incomplete", "/runs")


def test_a_record_of_which_nothing_was_checked_is_incomplete(tmp_path):
    audit = judged(tmp_path, "applies when purpose is surveillance\n  require true")
    assert audit.verdict == "incomplete"
    assert messages(audit, "1") == "The purpose is type_test; the clause is for surveillance."


def test_an_undecided_scope_is_never_compliant(tmp_path):
    assert (
        judged(tmp_path, "require true", before=f'verdict out_of_scope when {UNKNOWN} because "x"').verdict
        == "incomplete"
    )


@pytest.mark.parametrize("value", ["1 / 0", "log10(0)", "rate(3)", f"max(1 MHz / (frequency - 55 MHz) at {LEVELS})"])
def test_a_rule_that_breaks_is_an_error(value, tmp_path):
    with pytest.raises(verifier.RulesError, match="error in clause 1"):
        judged(tmp_path, f"require {value} > 0", before="table rate(n)\n  1: 5\n  2: 6")


def test_a_rule_is_refused_for_requiring_a_curve_only_once_its_arguments_are_known(tmp_path):
    rule = "rule above(place)\n  require place >= frequency"
    assert judged(tmp_path, "require true", before=rule).verdict == "compliant"
    for body in ("apply above(50 MHz)", "require nothing or frequency > 3 MHz"):
        with pytest.raises(verifier.RulesError, match="Cannot require a condition at every frequency"):
            judged(tmp_path, body, before=rule)


def test_a_declared_fact_is_read_converted_and_checked(tmp_path):
    rules = {"body": "for each run in runs\n  require run.extra.gap <= 1 m", "before": "fact run.extra.gap: cm"}
    audit = judged(tmp_path, changes={"run_defaults.extra.gap": 100, "runs.LV.extra.gap": 101}, **rules)
    assert [(found.outcome, found.path) for found in audit.clause("1").findings] == [
        ("fail", "/runs/1/extra/gap"),
        ("pass", "/run_defaults/extra/gap"),
    ]
    with pytest.raises(verifier.InputError, match="/runs/0/extra/gap: The rule pack declares"):
        judged(tmp_path, changes={"runs.LH.extra.gap": "wide"}, **rules)


def test_a_finding_gives_value_bound_and_place(pack):
    [found, _] = verifier.verify(record({"runs.RH.antenna_height_m": 3.08}), pack).clause("5.2.3.1").findings
    assert found.message == "Run RH: the antenna height is 3.08 m; allowed is 2.95 m to 3.05 m."
    assert (found.path, found.rule.partition(":")[0]) == ("/runs/2/antenna_height_m", "j551-2/5.2-site.rules")


def test_five_hundred_points_over_the_limit_are_one_finding(pack):
    levels = {round(450 + step / 10, 1): 44 for step in range(500)} | {470.0: 47.5}
    clause = verifier.verify(record({"runs.LH.trace.at": levels}), pack).clause("6.2.1.1")
    [found] = [finding for finding in clause.findings if finding.outcome == "fail"]
    assert (clause.margin_db, clause.at_mhz) == (-4.5, 470)
    assert "500 of 513 points miss it, at 450 to 499.9 MHz" in found.message


@pytest.mark.parametrize(
    ("interpolation", "factor"),
    [("linear", 10 + 20 * 170 / 970), ("log", 10 + 20 * np.log(200 / 30) / np.log(1000 / 30))],
)
def test_tables_are_interpolated(interpolation, factor, pack):
    table = {"frequency_mhz": [1000, 30], "db": [30, 10], "interpolation": interpolation}
    audit = verifier.verify(record({"antennas.A1.factor": table, "runs.LH.trace.at": {200: 30}}, "reading_car"), pack)
    assert audit.margin_db == pytest.approx(34 + 15.13 * np.log10(200 / 75) - 2 - (30 + factor + 2), abs=1e-6)
