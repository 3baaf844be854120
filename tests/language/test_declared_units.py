"""Units, levels and quantities that a pack declares."""

import re
from pathlib import Path

import pytest

import verifier
from tests.support import messages, record, small_pack, write

UNITS = """
unit kW = 1000 W
unit W = 1 V * 1 A "power"
unit A "current"
unit mA = 0.001 A
unit mph = 1.609344 km/h
unit ppm = 0.000001
unit S = 1 A / 1 V
level dBµA/m "magnetic field strength"
level dBuA "current level"
quantity magnetic_field: dBµA/m
  factor dBS/m
quantity current: dBuA
"""


@pytest.mark.parametrize(
    "condition",
    [
        "1500 mA is 1.5 A",
        "230 V * 16 A is 3.68 kW",
        "3.68 kW / 230 V is 16 A",
        "2 A / 500 mA is 4",
        "2 S * 3 V is 6 A",
        "25 mph within 40 km/h ± 1 %",
        "10000 ppm is 1 %",
        "40 dBuV + -30 dBS/m is 10 dBµA/m",
        "-30 dBS/m + 40 dBuV is 10 dBuA/m",
        "10dBuA/m - -30 dBS/m is 40 dBuV",
        "10 dBuA/m - 4 dBuA/m is 6 dB",
        "40 dBuV + 10 dB/m is 50 dBuV/m",
        "size(400 mA) is 1 and size(1 A) is 2",
    ],
)
def test_arithmetic(condition, tmp_path):
    table = "table size(current)\n  0 mA to 1 A: 1\n  1 A or more: 2\n"
    pack = small_pack(tmp_path, f'{UNITS}{table}clause 1 "One"\n  require {condition}\n')
    assert verifier.verify(record(), pack).clause("1").outcome == "pass"


@pytest.mark.parametrize(
    "value",
    [
        "1 dBuA/m < 1 dBuV/m",
        "1 dBuA/m < 1 dBuA",
        "1 dBuV + 1 dBS/m < 1 dBuV/m",
        "1 dBuV + 1 dB/m < 1 dBuA/m",
        "1 dBuV/m - 1 dBS/m",
        "1 dBuA/m - 1 dB/m",
        "1 dBuA/m + 1 dBS/m",
        "1 dBm + 1 dBS/m",
        "1 A < 1 V",
        "1 A < 1",
        "first(runs).trace.magnetic_field < 1 dBuV/m",
        "first(runs).trace.voltage + first(antennas).factor < 1 dBuV/m",
    ],
)
def test_what_has_no_meaning_is_an_error(value, tmp_path):
    with pytest.raises(verifier.RulesError, match="Cannot"):
        small_pack(tmp_path, f'{UNITS}clause 1 "One"\n  need {value}\n')


@pytest.mark.parametrize("unit", ["dBuV/m", "uV/m", "dBuV", "dBm", "dBuA"])
def test_a_trace_of_another_quantity_never_passes(unit, tmp_path):
    clause = 'clause 1 "One"\n  for each run in runs\n    require run.trace.magnetic_field < 99 dBuA/m\n'
    pack = small_pack(tmp_path, UNITS + clause)
    assert verifier.verify(record({"runs.*.trace.unit": "dB(µA/m)"}), pack).clause("1").outcome == "pass"
    assert verifier.verify(record({"runs.*.trace.unit": unit}), pack).clause("1").outcome == "missing"


def test_inherited_rules_judge_no_trace_of_a_quantity_that_a_pack_adds(tmp_path):
    pack = small_pack(tmp_path, 'pack "P" extends "j551-2"\nlevel dBuA "current level"\nquantity current: dBuA\n')
    audit = verifier.verify(record({"runs.LH.trace.unit": "dBuA"}), pack)
    assert audit.verdict == "incomplete" and "the trace is in dBuA, not in dBuV/m" in messages(audit, "6.2.1.1")


def test_units_are_inherited_and_serve_facts_settings_and_messages(tmp_path):
    write(tmp_path / "parent" / "pack.rules", UNITS)
    text = """pack "Child" extends "../parent"
fact site.extra.current: A
ruling most = 2 A within 0 A to 5000 mA because "Made up."
clause 1 "One"
  require site.extra.current <= most
  note "It takes {site.extra.current * 230 V}."
"""
    small_pack(tmp_path / "child", text)
    data = record({"site.extra.current": "1,5 A"})
    audit = verifier.verify(data, tmp_path / "child", settings={"most": "1400 mA"})
    assert "The current is 1.5 A; allowed is at most 1.4 A" in messages(audit, "1")
    assert "It takes 345 A·V." in messages(audit, "1")
    with pytest.raises(verifier.RulesError, match="'2 V' is not a current in A"):
        verifier.verify(data, tmp_path / "child", settings={"most": "2 V"})


def test_no_new_word_takes_a_name_away(tmp_path):
    names = ["unit", "level", "quantity", "factor", "spelt", "list", "words", "above", "A", "dBx"]
    defines = "".join(f"define {name} = 2\n" for name in names)
    clause = f'clause 1 "One"\n  require {" + ".join(names)} is 20 and dBx/level is 1 and 4 dB/unit is 2 dB\n'
    pack = small_pack(tmp_path, f'unit A "current"\n{defines}{clause}')
    assert verifier.verify(record(), pack).clause("1").outcome == "pass"


def test_the_editors_tools_know_them(run):
    clause = 'clause 1 "One"\n  require 1 W < 2 kW\n'
    write("old/pack.rules", UNITS + clause)
    write("new/pack.rules", UNITS.replace("1000 W", "100 W").replace("dBS/m", 'dBS/m spelt "dB/Ωm"') + clause)
    assert "1500 mA" in run("j551-rules", "eval", "old", write("car.json", record()), "500 mA + 1 A").out
    changes = run("j551-rules", "diff", "old", "new").out
    assert "unit kW = 1000 W → unit kW = 100 W" in changes and "dB/Ωm" in changes
    for form in ("page.md", "page.html"):
        run("j551-rules", "docs", "old", "-o", form)
        assert "unit mA = 0.001 A" in re.sub(r"<[^>]+>", "", Path(form).read_text(encoding="utf-8"))


def test_a_pack_that_changes_the_quantity_is_told_what_else_to_replace(tmp_path):
    flat_limit = "replace define test_range = 1 MHz to 30 MHz\nreplace define limit(detector, bandwidth) = 10 dBuA/m\n"
    with pytest.raises(verifier.RulesError) as refusal:
        small_pack(tmp_path, f'pack "Half done" extends "base"\n{UNITS}{flat_limit}')
    said = " ".join(str(refusal.value).split())
    assert "replace 'in_range' or 'direct_levels'" in said and "replace 'isotropic_factor' or" in said
    assert "Cannot plot" not in said
