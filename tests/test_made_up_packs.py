"""Two standards that measure something else than an electric field, from their lab files to their reports."""

import json
import shutil
from pathlib import Path

import pytest

import verifier
from tests.support import messages, write
from verifier.engine.auditing import audit_session
from verifier.language.loading import installed_packs
from verifier.record.session import load_session

MADE_UP = Path(__file__).parent / "made_up"
MAGNETIC, AERIAL = MADE_UP / "magnetic", MADE_UP / "aerial"
FACTOR = "0.1,-31.5\n30,-31.5\n"


@pytest.fixture(scope="module")
def magnetic():
    return verifier.load_rules(MAGNETIC)


@pytest.fixture
def lab(tmp_path):
    return shutil.copytree(MADE_UP / "magnetic-lab", tmp_path / "lab")


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    write(path, text.replace(old, new))


@pytest.mark.parametrize("pack", [MAGNETIC, AERIAL], ids=lambda path: path.name)
def test_the_pack_is_clean_laid_out_and_holds_its_examples(pack, run):
    assert "no errors, 0 warnings" in run("j551-rules", "check", pack).out
    assert run("j551-rules", "fmt", "--check", pack).code == 0
    assert all(run("j551-rules", "docs", pack, "-o", page).code == 0 for page in ("page.md", "page.html"))
    tested = run("j551-rules", "test", pack)
    assert tested.code == 0, tested.out


@pytest.mark.parametrize(("pack", "unit"), [(MAGNETIC, "dB(µA/m)"), (AERIAL, "dB(µV)")], ids=["magnetic", "aerial"])
def test_its_record_is_compliant_and_the_report_is_in_its_unit(pack, unit, run):
    ran = run("j551-verify", MADE_UP / f"{pack.name}-lab" / "record.yaml", "--rules", pack, "--format", "html")
    assert ran.code == 0
    assert unit in ran.out and "µV/m" not in ran.out and "uV/m" not in ran.out


def test_a_reading_is_converted_with_the_magnetic_factor(lab, magnetic):
    write(lab / "driving-radial.csv", "Frequency (MHz),Quasi-peak (dBµV)\n1,30\n10,50\n")
    # 50 dBµV, less 31.6 dB(S/m) and with 0.3 dB of cable, is 18.7 dBµA/m.
    clause = verifier.verify(lab / "record.yaml", magnetic).clause("4")
    assert (clause.outcome, clause.margin_db, clause.at_mhz) == ("fail", pytest.approx(11 - 18.7), 10)


def test_explain_shows_each_unit(run):
    ran = run("j551-verify", MADE_UP / "magnetic-lab" / "record.yaml", "--rules", MAGNETIC, "--explain", "4")
    assert all(unit in ran.out for unit in (" dBuV", " dBS/m", " dBuA/m")) and "dBuV/m" not in ran.out


@pytest.mark.parametrize(
    "unit", ["(dBµA/m)", "[dBuA/m]", "dB(µA/m)", "in dB µA/m", "(dBμA per m)", "(dB re 1 µA/m)", "[dB?A/m]"]
)
def test_spellings_of_the_level(unit, lab, magnetic):
    edit(lab / "charging-radial.csv", "(dBµA/m)", unit)
    assert verifier.verify(lab / "record.yaml", magnetic).verdict == "compliant"
    write(lab / "electric.yaml", _record_of("{file: charging-radial.csv, unit: dBuV/m}"))
    with pytest.raises(verifier.InputError, match="name a pack that measures this"):
        verifier.verify(lab / "electric.yaml")


def _record_of(trace, factor="{frequency_mhz: [1], db: [1]}"):
    head = "format: j551-session/1\npurpose: type_test\ntest_object: {kind: vehicle}\n"
    return f"{head}antennas: [{{id: A, factor: {factor}}}]\nruns: [{{trace: {trace}}}]\n"


MAGNETIC_FACTORS = [
    *(
        f"Frequency (MHz),{heading}\n{FACTOR}"
        for heading in (
            "AF dB(S/m)",
            "AF (dBS/m)",
            "Factor [dB S/m]",
            "kH dB(1/Ωm)",
            "AF [dB/Ωm]",
            "AF dB/(Ω·m)",
            "AF dB(1/Ohm m)",
            "Correction (dBµA/m)",
        )
    ),
    f"Amplitude Correction\nloop\nA.1\nAntenna Unit,dBuA/m\nFrequency Unit,MHz\nDATA\n{FACTOR}",
    "Type;RS_TransducerFactor;\nYAxisUnit;LEVEL_DBUA_M\nNoOfPoints;2\n100000;-31.5\n30000000;-31.5\n",
]


@pytest.mark.parametrize("content", MAGNETIC_FACTORS)
def test_a_magnetic_factor_is_read_as_one_and_never_as_an_electric_one(content, lab, magnetic):
    write(lab / "loop.csv", content)
    assert verifier.verify(lab / "record.yaml", magnetic).verdict == "compliant"
    write(lab / "electric.yaml", _record_of("null", "{file: loop.csv}"))
    with pytest.raises(verifier.InputError, match=r"not in dBuV/m|take a factor in dB/m"):
        verifier.verify(lab / "electric.yaml")


@pytest.mark.parametrize(
    ("heading", "said"),
    [
        ("AF (dB/m)", "the antenna factor is in dB/m, not in dBS/m"),
        ("Correction (dBµV/m)", "the antenna factor is in dB/m, not in dBS/m"),
        ("AF (dB)", "neither the record nor a file says that the antenna factor is in dBS/m"),
    ],
)
def test_any_other_factor_converts_nothing(heading, said, lab, magnetic):
    write(lab / "loop.csv", f"Frequency (MHz),{heading}\n{FACTOR}")
    audit = verifier.verify(lab / "record.yaml", magnetic)
    assert audit.verdict == "incomplete" and said in messages(audit, "4")


def test_the_record_may_state_the_factors_unit_but_not_contradict_its_file(lab, magnetic):
    edit(lab / "record.yaml", "{file: loop.csv}", "{file: loop.csv, unit: dB(1/Ωm)}")
    write(lab / "loop.csv", f"Frequency (MHz),AF (dB)\n{FACTOR}")
    assert verifier.verify(lab / "record.yaml", magnetic).verdict == "compliant"
    write(lab / "loop.csv", f"Frequency (MHz),AF (dB/m)\n{FACTOR}")
    with pytest.raises(verifier.InputError, match="in dB/m, which contradicts the unit dBS/m"):
        verifier.verify(lab / "record.yaml", magnetic)


def test_a_table_of_another_unit_is_not_passed_over_for_the_plain_one(lab, magnetic):
    tables = "{file: loop.csv}, factor_vertical: {frequency_mhz: [0.1, 30], db: [20, 20]}"
    edit(lab / "record.yaml", "{file: loop.csv}", tables)
    edit(lab / "record.yaml", "bandwidth_khz: 9", "bandwidth_khz: 9, polarization: vertical")
    assert verifier.verify(lab / "record.yaml", magnetic).clause("4").outcome == "missing"


def test_only_a_factor_has_a_unit(lab, magnetic):
    edit(lab / "record.yaml", "{file: cable.csv}", "{file: cable.csv, unit: dB/m}")
    with pytest.raises(verifier.InputError, match="Only an antenna factor has a 'unit'"):
        verifier.verify(lab / "record.yaml", magnetic)


def test_impact_holds_one_record_against_packs_of_two_quantities(lab, run):
    ran = run("j551-rules", "impact", MAGNETIC, AERIAL, lab / "record.yaml")
    assert "compliant → non_compliant" in ran.out


def test_the_commands_for_lab_files_take_the_pack(lab, run):
    trace = ("j551-record", "trace", lab / "charging-radial.csv", "--format", "json")
    assert run(*trace).code == 2
    assert json.loads(run(*trace, "--rules", MAGNETIC).out)["traces"][0]["unit"] == "dBuA/m"
    bare = write("bare.csv", "MHz,Level\n1,3\n2,4\n")
    assert run("j551-record", "trace", bare, "--unit", "dBµA/m").code == 2
    assert "dBuA/m" in run("j551-record", "trace", bare, "--unit", "dBµA/m", "--rules", MAGNETIC).out
    table = run("j551-record", "table", lab / "loop.csv", "--format", "json", "--rules", MAGNETIC)
    assert json.loads(table.out)["db"][0] == -31


def test_a_record_stays_the_same_in_a_workbook(lab, magnetic, run):
    edit(lab / "record.yaml", "{file: loop.csv}", "{file: loop.csv, unit: dBS/m}")
    write(lab / "loop.csv", f"Frequency (MHz),AF (dB)\n{FACTOR}")
    assert run("j551-record", "convert", lab / "record.yaml", "-o", lab / "r.xlsx", "--rules", MAGNETIC).code == 0
    before, after = (verifier.verify(lab / name, magnetic) for name in ("record.yaml", "r.xlsx"))
    assert (after.verdict, after.margin_db) == ("compliant", before.margin_db)


def test_the_schema_takes_in_the_pack(run):
    jsonschema = pytest.importorskip("jsonschema")
    validator = jsonschema.Draft202012Validator(json.loads(run("j551-record", "schema", "--rules", MAGNETIC).out))
    record = {
        "format": "j551-session/1",
        "purpose": "type_test",
        "test_object": {"kind": "vehicle", "extra": {"chargers": [{"rated_current": 16}], "colour": "red"}},
        "antennas": [{"id": "L", "type": "loop", "factor": {"unit": "dBS/m"}}],
        "run_defaults": {"mode": "charging", "extra": {"loop": "radial"}},
        "runs": [{"mode": "charging", "trace": {"unit": "dBuA/m"}}],
    }
    assert validator.is_valid(record)
    record["test_object"]["extra"]["chargers"][0]["rated_current"] = True
    assert not validator.is_valid(record)


def test_no_line_of_a_chart_crosses_a_gap():
    session = load_session(MADE_UP / "aerial-lab" / "record.yaml")
    [chart] = audit_session(session, verifier.load_rules(AERIAL), exhibits=True).exhibits[0].charts
    for style in ("limit", "level"):
        lines = [series.frequency_mhz for series in chart.series if series.style == style]
        assert [(line[0], line[-1]) for line in lines] == [(0.5, 1.8), (76, 108), (174, 240)]


def test_a_new_record_from_the_folder_finds_the_loops_factor(lab, run):
    (lab / "record.yaml").unlink()
    ran = run("j551-record", "new", "electric", lab, "--rules", MAGNETIC, "-o", "new.yaml")
    assert "loop.csv: factor of antenna" in ran.out and "charging-radial.csv" in ran.out
    assert "unit:" not in Path("new.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize("parent", installed_packs())
def test_a_new_pack_holds_its_first_example(parent, run):
    assert run("j551-rules", "new", "mine", "--extends", parent).code == 0
    assert run("j551-rules", "test", "mine").code == 0


@pytest.mark.parametrize(
    "content",
    [
        "Type;ESR;\nx-Unit;Hz;\ny-Unit;dBµA/m;\nTRACE 1:;\nDetector;QUASI PEAK;\nValues;2;\n1000000;5;\n10000000;12;\n",
        "Frequency (MHz),Corr. (dB),QP level (dBµA/m),Limit (dBµA/m),Margin (dB)\n1,-31,5,33,28\n10,-31,12,11,-1\n",
        "Levels in dBµA/m\nFrequency (MHz),Quasi-peak\n1,5\n10,12\n",
        "Frequency,Quasi-peak\n1 MHz,5 dBµA/m\n10 MHz,12 dBµA/m\n",
    ],
)
def test_other_layouts_state_the_level_too(content, lab, magnetic):
    write(lab / "charging-radial.csv", content)
    assert verifier.verify(lab / "record.yaml", magnetic).clause("4").margin_db == pytest.approx(-1)
    write(lab / "electric.yaml", _record_of("{file: charging-radial.csv, unit: dBuV/m}"))
    with pytest.raises(verifier.InputError, match="The levels are in"):
        verifier.verify(lab / "electric.yaml")
