"""Added words, curves with gaps and steps, plain bands, groups of clauses and notices."""

import pytest

import verifier
from tests.support import messages, record, small_pack, write

CURVE = """
curve limit(f)
  30 MHz to 50 MHz: 10 dBuV/m
  above 50 MHz to 70 MHz: nothing
  70 MHz to 90 MHz: 20 dBuV/m
  90 MHz to 100 MHz: 30 dBuV/m
  above 100 MHz to 110 MHz: 40 dBuV/m
"""


def outcome(folder, text, changes=None):
    return verifier.verify(record(changes), small_pack(folder, text)).clause("1").outcome


def test_inherited_rules_see_an_added_word(tmp_path):
    text = """pack "P" extends "j551-2"
words run.mode: [charging]
clause 7 "Charging"
  require count(each run in standing_runs where run.mode is charging) is 1 and count(running_runs) is 4
"""
    data = record({"runs.+": {"like": "LH", "id": "C", "mode": "Charging"}, "runs.C.trace.at": {55: 90}})
    audit = verifier.verify(data, small_pack(tmp_path, text))
    assert (audit.clause("7").outcome, audit.clause("6.2.1.1").outcome) == ("pass", "pass")
    with pytest.raises(verifier.InputError, match="'Charging' is not known here"):
        verifier.verify(data)


def test_the_words_of_a_pack_and_of_its_parent_add_up(tmp_path):
    parent = 'words run.mode: [charging]\nclause 1 "One"\n  require charging in runs.mode\n'
    write(tmp_path / "parent" / "pack.rules", parent)
    pack = small_pack(tmp_path / "child", 'pack "Child" extends "../parent"\nwords run.mode: [discharging]\n')
    changes = {"run_defaults.mode": "charging", "runs.LH.mode": "discharging"}
    assert verifier.verify(record(changes), pack).clause("1").outcome == "pass"
    with pytest.raises(verifier.InputError, match="Use 'charging', 'discharging', 'engine_running' or 'key_on"):
        verifier.verify(record({"runs.LH.mode": "charing"}), pack)


@pytest.mark.parametrize(
    ("field", "path"),
    [
        ("record.purpose", "purpose"),
        ("test_object.kind", "test_object.kind"),
        ("engine.type", "test_object.engines.0.type"),
        ("site.type", "site.type"),
        ("run.detector", "runs.LH.detector"),
        ("run.side", "runs.LH.side"),
        ("ambient_scan.detector", "ambient.0.detector"),
    ],
)
def test_a_word_that_inherited_rules_never_heard_of_breaks_no_report(field, path, run):
    write("p/pack.rules", f'pack "P" extends "j551-2"\nwords {field}: [novel]\n')
    changes = {"runs.LH.trace.at": {55: 90}, path: "novel"}
    ran = run("j551-verify", write("car.json", record(changes)), "--rules", "./p", "--format", "html")
    assert ran.code in (1, 3) and not ran.err


@pytest.mark.parametrize(("mhz", "level"), [(50, 10), (70, 20), (90, 30), (100, 30), (100.001, 40), (110, 40)])
def test_which_side_of_a_step_holds(mhz, level, tmp_path):
    at_a_point = f"max(limit at point({mhz} MHz, 0 dB))"
    text = f'{CURVE}clause 1 "One"\n  require limit at {mhz} MHz is {level} dBuV/m and {at_a_point} is {level} dBuV/m\n'
    assert outcome(tmp_path, text) == "pass"


def test_a_point_in_a_gap_is_judged_only_if_the_rule_leaves_it_out(tmp_path):
    head = f'{CURVE}clause 1 "One"\n  let levels = first(runs).trace.field_strength\n'
    loud = {"runs.LH.trace.at": {55: 90}}
    assert outcome(tmp_path, f"{head}  require (levels where frequency < 100 MHz) <= limit\n", loud) == "missing"
    within = f"{head}  require (levels where frequency within ranges_with_value(limit)) <= limit\n"
    assert outcome(tmp_path, within, loud) == "pass"
    for edge in (50, 70, 110):
        assert outcome(tmp_path, within, {"runs.LH.trace.at": {edge: 90}}) == "fail"


@pytest.mark.parametrize("curve", ["limit", "limit - 2 dB", "2 dB + limit", "shifted(2 dB)", "limit + slope"])
def test_the_ranges_of_a_curve_outlast_arithmetic(curve, tmp_path):
    helpers = "define shifted(step) = limit + step\ndefine slope = 1 dB * log10(frequency / 1 MHz)\n"
    clause = f'clause 1 "One"\n  require covered(ranges_with_value({curve}), 1 MHz to 1 GHz) is 60 MHz\n'
    assert outcome(tmp_path, CURVE + helpers + clause) == "pass"


def test_bands_without_a_characteristic_frequency_may_lie_apart_and_hold_both_ends(tmp_path):
    text = """bands radio
  76 MHz to 108 MHz
  174 MHz to 240 MHz
clause 1 "One"
  require 108 MHz within radio.range and 240 MHz within radio.range and not 109 MHz within radio.range
clause 2 "Two"
  need first(radio).characteristic
"""
    audit = verifier.verify(record(), small_pack(tmp_path, text))
    assert [clause.outcome for clause in audit.clauses] == ["pass", "missing"]
    assert "the rules give it no characteristic frequency" in messages(audit, "2")


def test_a_group_of_clauses_is_dropped_at_once(tmp_path):
    numbers = ["5", "5.1", "5.1.2", "50", "50.1", "6.5"]
    write(tmp_path / "parent" / "pack.rules", "".join(f'clause {each} "C"\n  need date\n' for each in numbers))
    pack = small_pack(tmp_path / "child", 'pack "Child" extends "../parent"\ndrop clause 5.*\n')
    assert list(pack.clauses) == ["6.5", "50", "50.1"]


@pytest.mark.parametrize(("line", "notice"), [("", "Theirs."), ('notice ""', ""), ('notice "Mine."', "Mine.")])
def test_a_notice_is_inherited_until_the_pack_states_its_own(line, notice, tmp_path):
    write(tmp_path / "parent" / "pack.rules", 'pack "Parent" notice "Theirs."\nclause 1 "C"\n  need date\n')
    pack = small_pack(tmp_path / "child", f'pack "Child" extends "../parent" {line}\n')
    assert verifier.verify(record(), pack).pack.notice == notice
