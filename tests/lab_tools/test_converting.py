import json
import shutil
from pathlib import Path

import pytest

import verifier
from tests.lab_tools.spreadsheet_user import User
from tests.support import EXAMPLES, record, small_pack, write

FREE_DATA = {
    "numbers": [1, 2.5, 1e-30, 0.1 + 0.2, 10**20],
    "texts": ["", " padded ", "no", "1e3", "010", "2026-05-19", "a: b # c", "_x000D_", "\x00\x1b\u2028\r\n", "試験 🚗"],
    "nested": {"a/b": [{"c": None}, [], {}, [[True]]], "": {"trace": {"file": "x"}}},
    "long": "0123 56789" * 4000,
}


def through(run, source, *suffixes, options=()):
    for number, suffix in enumerate(suffixes):
        target = Path(source).with_name(f"step{number}.{suffix}")
        assert run("j551-record", "convert", source, "-o", target, *options).code == 0
        source = target
        yield target


def findings(path, pack):
    audit = verifier.verify(path, pack)
    clauses = [clause.model_dump(exclude={"findings": {"__all__": {"cell"}}}) for clause in audit.clauses]
    return audit.verdict, clauses


@pytest.mark.parametrize(
    ("base", "changes"),
    [
        ("reading_car", {"run_defaults.cable": ["C1"], "sub_bands": [{"from_mhz": 30, "to_mhz": 1000}]}),
        ("prescan_car", {"runs.LV.quasi_peak_finals": {"unit": "dBuV/m", "frequency_mhz": [], "level": []}}),
        ("broadcast_car", {"test_object.variants": [{"name": "Estate", "differences": ["body_style", "a;b"]}]}),
        (
            "car",
            {
                "run_defaults.auxiliary_antenna": {"facing": False, "clear_radius_m": 40},
                "runs.LH.auxiliary_antenna": {"facing": True},
            },
        ),
        ("car", {"runs.LH.auxiliary_antenna": {}, "runs.+": {}, "site": {}, "instrument": None}),
    ],
)
def test_every_form_has_the_same_audit(base, changes, pack, run):
    source = write("s.json", record(changes, base))
    for path in through(run, source, "xlsx", "yaml", "json"):
        assert findings(path, pack) == findings(source, pack)


def test_free_data_survives(run):
    data = record({"extra": FREE_DATA, "runs.LV.extra": {"rig": 2}, "runs.LV.trace.extra": {}, "notes": "bell \x07"})
    *_, last = through(run, write("s.json", data), "yaml", "xlsx", "json")
    assert json.loads(last.read_text(encoding="utf-8")) == data


def test_a_declared_fact_gets_a_cell_and_survives_without_its_pack(run):
    small_pack(
        "house",
        'pack "House" extends "j551-2"\nfact site.extra.fenced: truth\nfact site.extra.soil: one of [dry_sand, clay]',
    )
    data = record({"site.extra": {"fenced": True, "soil": "dry_sand", "gate": "north"}})
    [book] = through(run, write("s.json", data), "xlsx", options=["--rules", "house"])
    assert [User(book).cell("Site", label).value for label in ("Fenced", "Other data")] == [
        "yes",
        '{"extra": {"gate": "north"}}',
    ]
    run("j551-record", "convert", book, "-o", "back.json")
    assert json.loads(Path("back.json").read_text(encoding="utf-8")) == data


def test_values_come_out_in_their_plain_spellings(run):
    text = "format: j551-session/1\npurpose: Type test\nid: 5.10\ntest_object: {kind: vehicle, length_m: '4,5 m'}\n"
    [path] = through(run, write("s.yaml", text + "date: 3 April 2026\nsite: {correlated_with_oats: N}"), "json")
    data = json.loads(path.read_text(encoding="utf-8"))
    assert (data["purpose"], data["id"], data["date"]) == ("type_test", "5.10", "2026-04-03")
    assert (data["test_object"]["length_m"], data["site"]) == (4.5, {"correlated_with_oats": False})


def test_files_are_named_from_the_new_folder(pack, run):
    shutil.copytree(EXAMPLES, "examples")
    run("j551-record", "convert", "examples/compliant.yaml", "-o", "above.json")
    assert verifier.verify("above.json", pack).margin_db == verifier.verify("examples/compliant.yaml", pack).margin_db
    assert "--data-root" in run("j551-record", "convert", "above.json", "-o", "examples/hybrid/below.yaml").err


def test_nothing_is_overwritten_and_no_bad_record_is_written(run):
    good, bad = write("good.json", record()), write("bad.json", record({"runs.LH.side": "top"}))
    assert "never overwritten" in run("j551-record", "convert", good, "-o", bad).err
    assert "/runs/0/side" in run("j551-record", "convert", bad, "-o", "s.xlsx").err
    assert ".json, .yaml or .xlsx" in run("j551-record", "convert", good, "-o", "s.xls").err
    assert sorted(path.name for path in Path().iterdir()) == ["bad.json", "good.json"]
