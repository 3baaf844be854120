import json
import os

import jsonschema
import pytest
import yaml

import verifier
from tests.support import EXAMPLES, record, write
from verifier.record import session
from verifier.record.schema import record_schema
from verifier.record.session import load_session
from verifier.record.validation import read_document

HEAD = "format: j551-session/1\npurpose: type_test\ntest_object: {kind: vehicle}\n"


def refusal(path, content=None):
    with pytest.raises(verifier.InputError) as caught:
        load_session(path if content is None else write(path, content))
    return str(caught.value)


def test_every_fault_has_file_line_and_pointer(tmp_path):
    text = HEAD + "site:\n  clear_radius: 3\nruns:\n  - side: top\n    antenna: horn\n    antenna_height_m: -1\n"
    faults = refusal(tmp_path / "s.yaml", text).replace(str(tmp_path), "").splitlines()
    assert [fault.split(": ")[:2] for fault in faults] == [
        [f"{os.sep}s.yaml:5", "/site/clear_radius"],
        [f"{os.sep}s.yaml:7", "/runs/0/side"],
        [f"{os.sep}s.yaml:8", "/runs/0/antenna"],
        [f"{os.sep}s.yaml:9", "/runs/0/antenna_height_m"],
    ]
    assert "'clear_radius_m'" in faults[0]


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"runs.LV.id": "LH"}, "duplicate id"),
        ({"runs.LH.trace.level.3": float("nan")}, "/runs/0/trace/level/3: NaN"),
        ({"runs.LH.trace.level.3": True}, "is not a number"),
        ({"runs.LH.trace.level.3": "<12"}, "is not a number"),
        ({"runs.LH.trace.level.3": 10**400}, "impossibly large"),
        ({"runs.LH.trace.level.3": -893.01}, "no measured value"),
        ({"runs.LH.trace.level.3": None}, "Unequal columns"),
        ({"runs.LH.trace.frequency_mhz.0": -1}, "cannot be negative"),
        ({"site.extra.x": float("inf")}, "Infinity"),
        ({"test_object.engines.main.cylinders": 0}, "at least 1"),
        ({"runs.LH.superseded_by": "LH"}, "superseding itself"),
        ({"date": "03/04/2026"}, "day or month first"),
        ({"format": "j551-session/2"}, "j551-session/2"),
        ({"cables": [{"id": "C", "loss": {"frequency_mhz": [30, 90], "db": [-1, -2]}}]}, "negate: true"),
    ],
)
def test_bad_values_are_refused(changes, cause, tmp_path):
    assert cause in refusal(tmp_path / "s.json", record(changes))


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("s.json", "", "empty"),
        ("s.json", '{"format": "j551-session/1", "runs": [', "cut short"),
        ("s.json", '{"purpose": "type_test",\n"purpose": "surveillance"}', "s.json:2: /purpose"),
        ("s.yaml", HEAD + "purpose: surveillance\n", "duplicate key"),
        ("s.yaml", HEAD + "site:\n\ttype: oats\n", "Line 5 is indented with a tab"),
        ("s.yaml", HEAD.replace(": ", ":\xa0", 1), "Line 1 has a no-break space"),
        ("s.json", "[" * 100_000, "nested"),
        ("s.yaml", "[" * 1000, "nested"),
        (
            "s.yaml",
            HEAD + "extra:\n  a0: &a0 [1, 1]\n" + "".join(f"  a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40)),
            "alias",
        ),
    ],
    ids=lambda value: value[:20],
)
def test_bad_files_are_refused(name, content, cause, tmp_path):
    assert cause in refusal(tmp_path / name, content)


def test_a_folder_or_a_device_is_refused(tmp_path):
    assert "folder" in refusal(tmp_path)
    assert "device" in refusal(os.devnull)


def test_too_many_points_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(session, "MAX_POINTS", 50)
    assert "limit of 50 points" in refusal(tmp_path / "s.json", record())


def test_files_are_read_only_under_the_records_folder(tmp_path):
    outside = write(tmp_path / "shared" / "my trace.csv", "MHz,dBuV/m\n30,1\n40,2\n")
    for name in ("..\\shared\\my trace.csv", str(outside)):
        path = write(tmp_path / "lab" / "s.json", record({"runs.LH.trace": {"file": name}}))
        assert "--data-root" in refusal(path)
        assert len(load_session(path, tmp_path).traces["/runs/0/trace"].level) == 2


@pytest.mark.skipif(os.name == "nt", reason="Links need special rights on Windows.")
def test_a_link_does_not_lead_out(tmp_path):
    path = write(tmp_path / "lab" / "s.json", record({"runs.LH.trace": {"file": "link.csv"}}))
    (tmp_path / "lab" / "link.csv").symlink_to(write(tmp_path / "secret.csv", "MHz,dBuV/m\n30,1\n"))
    assert "--data-root" in refusal(path)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("suffix", ["json", "yaml"])
def test_a_record_as_people_save_and_type_it(encoding, suffix, pack, tmp_path):
    typed = record(
        {
            "runs.LV.polarization": "Vertical",
            "run_defaults.detector": "QP",
            "ambient.0.detector": "Quasi-Peak",
            "runs.*.trace.unit": "dB(µV/m)",
            "date": "15.06.2026",
        }
    )
    text = (
        json.dumps(typed, indent=1, ensure_ascii=False)
        if suffix == "json"
        else yaml.safe_dump(typed, allow_unicode=True)
    )
    path = write(tmp_path / f"s.{suffix}", text.replace("\n", "\r\n").encode(encoding))
    assert verifier.verify(path, pack).clauses == verifier.verify(record(), pack).clauses


def test_yaml_keeps_what_was_typed(tmp_path):
    loaded = load_session(
        write(tmp_path / "s.yaml", HEAD + "id: 5.10\nlaboratory: no\nruns: [{id: 010, loaded: no}]")
    ).record
    assert (loaded.id, loaded.laboratory, loaded.runs[0].id, loaded.runs[0].loaded) == ("5.10", "no", "010", False)


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.name)
def test_the_examples_and_their_audits_fit_the_schemas(path, run):
    jsonschema.validate(read_document(path.read_bytes(), path.name).data, json.loads(run("j551-record", "schema").out))
    audit = json.loads(run("j551-verify", path, "--format", "json").out)
    jsonschema.validate(audit, json.loads(run("j551-record", "schema", "--audit").out))


def test_the_schema_gives_units_and_refuses_unknown_keys():
    schema = record_schema()
    assert schema["$defs"]["Site"]["properties"]["clear_radius_m"]["description"].startswith("Clear radius, in m.")
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(record() | {"colour": "red"}, schema)
