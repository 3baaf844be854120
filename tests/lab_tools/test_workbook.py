import datetime
import json
import shutil
from pathlib import Path

import openpyxl
import pytest

import verifier
from tests.lab_tools.spreadsheet_user import User, mark_of, reference, saved_by_libreoffice, validation_of
from tests.support import EXAMPLES, record, small_pack, write
from verifier.lab_tools.pack_view import PackView
from verifier.lab_tools.workbook.writing import workbook_bytes
from verifier.record.session import load_session


@pytest.fixture(scope="module")
def car_bytes(pack):
    return workbook_bytes(record(), PackView(pack), None)


@pytest.fixture
def user(car_bytes, tmp_path):
    return User(write(tmp_path / "s.xlsx", car_bytes))


def refusal(user):
    with pytest.raises(verifier.InputError) as caught:
        load_session(user.save())
    return str(caught.value)


def test_a_finding_names_sheet_and_cell_beside_its_pointer(user, pack, run):
    height, weather = user.cell("Runs", "Antenna height (m)", 3), user.cell("Runs", "Weather")
    height.value, weather.value = "3,08 m", None
    audit = verifier.verify(user.save(), pack)
    failed = audit.clause("5.2.3.1").findings[0]
    assert (failed.outcome, failed.path, failed.cell) == ("fail", "/runs/2/antenna_height_m", reference(height))
    assert {finding.cell for finding in audit.clause("5.3.1.1").findings} == {reference(weather)}
    assert f"at {reference(height)}" in run("j551-verify", user.path).out
    assert "cell" not in json.loads(verifier.verify(record(), pack).to_json())["clauses"][0]["findings"][0]


def test_a_field_without_a_cell_is_added_by_its_label(user, pack):
    user.cell("Runs", "Weather").value = "after precipitation"
    [cell, *_] = [finding.cell for finding in verifier.verify(user.save(), pack).clause("5.3.1.1").findings]
    assert cell == "Runs!C6 (add a column 'Time since precipitation (min)')"
    runs = user.book["Runs"]
    runs.cell(4, 40, "Time since precipitation")
    runs.cell(5, 40, 45)
    assert verifier.verify(user.save(), pack).verdict == "compliant"


@pytest.mark.parametrize(
    ("heading", "label", "step", "value", "cause"),
    [
        ("Runs", "Polarization", 2, "diagonal", "'diagonal' is not known"),
        ("Runs", "Antenna", 1, "horn", "not an id"),
        ("Runs", "Antenna height (m)", 0, "300 cm", "one number in m"),
        ("Runs", "Antenna height (m)", 1, "=3+0.08", "no stored result"),
        ("Runs", "Antenna height (m)", 1, "#REF!", "shows the error"),
        ("Runs", "Trace: file", 0, "all.csv", "holds for all"),
        ("Runs", "Trace: points", 1, "nowhere", "no name on the sheet"),
        ("Instrument", "Measurement uncertainty (dB)", 0, datetime.date(2026, 4, 4), "made the date"),
        ("Site", "Clear radius (m)", 1, 12, "beside its field"),
        ("Test", "Purpose", 0, None, "required"),
        ("Transmissions", "Confirmed", 1, "perhaps", "yes or no"),
    ],
)
def test_a_fault_names_its_cell(user, heading, label, step, value, cause):
    cell = user.cell(heading, label, step)
    cell.value = value
    assert any(f"s.xlsx: {reference(cell)}: " in line and cause in line for line in refusal(user).splitlines())


def test_no_value_is_dropped_in_silence(user):
    user.book["Runs"].cell(7, 40, 3.08)
    user.book["Runs"].cell(4, 41, "Antena hight")
    user.book["Runs"].cell(7, 41, 3.08)
    user.cell("Runs", "Antenna distance (m)").offset(-1, 0).value = "Speed kmh"
    user.book["Points"]["B6"] = None
    faults = refusal(user)
    assert "Runs!AN7: This value stands in a column with no label" in faults
    assert "Runs!AO7: 'Antena hight' is not a field of 'Runs'. The nearest is 'Antenna height (m)'" in faults
    assert "holds 'Antenna distance (m)', whatever its label says" in faults
    assert "Points!B6: This cell is empty" in faults


def test_a_date_that_lost_its_format_is_named(user):
    date = user.cell("Test", "Date of the test")
    date.value, date.number_format = 46154, "General"
    assert f"{reference(date)}: The cell holds the number 46154. Format it as a date" in refusal(user)


def test_a_changed_hidden_key_is_named(user):
    radius = user.cell("Site", "Clear radius (m)")
    key = radius.offset(0, -2)
    key.value = "clear_Radius"
    assert f"{reference(radius)}: The hidden first cell of this row" in refusal(user)
    key.value = None
    assert load_session(user.save()).record.site.clear_radius_m == radius.value


def test_a_copied_sheet_or_a_lost_hidden_row_is_refused(user):
    user.book.copy_worksheet(user.book["Runs"])
    user.book["Ambient"].delete_rows(1)
    faults = refusal(user)
    assert "'Runs' stands at Runs!C6 too" in faults
    assert "Ambient!A1: This sheet has lost the hidden" in faults


def test_a_scan_on_a_copy_of_the_visible_cells_is_not_lost(user):
    copy = user.book.create_sheet("Day 2")
    copy.append(["Id", "Trace: file"])
    assert load_session(user.save()).record.runs
    copy.append(["R9", "repeat.csv"])
    assert "'Day 2'!B2: This scan stands only on a sheet of your own" in refusal(user)


def test_rows_and_sheets_of_the_users_own_change_nothing(user, pack):
    user.book["Runs"].insert_rows(7, 2)
    user.book["Runs"].insert_rows(1)
    user.book["Test"].insert_cols(1)
    user.book["Runs"].title = "Messungen"
    user.book.create_sheet("Scratch")["A1"] = "=1/0"
    assert verifier.verify(user.save(), pack).margin_db == verifier.verify(record(), pack).margin_db


def test_one_percent_is_one_percent(user, pack):
    cell = user.cell("Instrument", "Frequency tolerance (%)")
    cell.value, cell.number_format = 0.01, "0%"
    assert verifier.verify(user.save(), pack).clause("5.1.4").outcome == "fail"


def test_a_merged_cell_holds_for_each_of_its_rows(user):
    first, last = (user.cell("Runs", "Antenna height (m)", step) for step in (2, 3))
    first.value = 3.08
    user.book["Runs"].merge_cells(f"{first.coordinate}:{last.coordinate}")
    assert [run.antenna_height_m for run in load_session(user.save()).record.runs] == [None, 3.08, 3.08, None]


def test_a_transmission_counts_only_once_it_is_confirmed(user):
    user.type([("Transmissions", "Lower edge (MHz)", None, 88, 925), ("Transmissions", "Confirmed", None, None, "Y")])
    assert [each.from_mhz for each in load_session(user.path).record.known_transmissions] == [925]
    user.type([("Transmissions", "Confirmed", "yes", None, "no")])
    assert [each.from_mhz for each in load_session(user.path).record.known_transmissions] == [88]


def test_text_stays_text(pack, tmp_path):
    texts = {"laboratory": "=1+1", "customer": "#N/A", "id": "5.10", "notes": "@SUM(A1)\n-2"}
    path = write(tmp_path / "s.xlsx", workbook_bytes(record(texts), PackView(pack), None))
    cells = [cell for sheet in openpyxl.load_workbook(path) for row in sheet.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells} <= {"s", "n", "d"}
    assert {key: getattr(load_session(path).record, key) for key in texts} == texts


def test_it_survives_libreoffice(pack, tmp_path):
    shutil.copytree(EXAMPLES / "hybrid", tmp_path / "hybrid")
    user = User(tmp_path / "hybrid" / "session.xlsx")
    before = verifier.verify(user.path, pack)
    user.type([("Runs", "Antenna distance (m)", "=2*5")])
    assert verifier.verify(saved_by_libreoffice(user.path), pack).clauses == before.clauses
    assert validation_of(User(user.path).cell("Site", "Site type")).formula1 == '"oats,alse,water"'


def test_it_shows_and_marks_what_the_pack_needs_for_this_kind(run):
    run("j551-record", "new", "car", "-o", "car.xlsx")
    user = User("car.xlsx")
    assert {"Engine speed (rpm)", "Weather"} <= set(user.labels("Runs"))
    assert not {"Road speed (km/h)", "Operator present", "At full load"} & set(user.labels("Runs"))
    assert "Kind of water" not in user.labels("Site")
    assert mark_of(user.cell("Runs", "Antenna height (m)")) and not mark_of(user.cell("Test", "Notes"))
    site_type, correlated = user.cell("Site", "Site type"), user.cell("Site", "Chamber correlated with an open site")
    assert mark_of(correlated) == f'AND({correlated.coordinate}="",COUNTIF({site_type.coordinate},"alse")>0)'
    assert validation_of(correlated).prompt.endswith("Needed if the site type is alse (clause 5.2.2.1).")
    cells = [user.cell(heading, label) for heading in ("Test", "Site", "Antennas") for label in user.labels(heading)]
    assert all(0 < len(validation_of(cell).prompt) <= 255 for cell in cells)
    values = {cell.value for sheet in user.book for row in sheet.iter_rows() for cell in row}
    assert not values & {"yes", "no", True, False}


def test_a_hint_names_the_runs_where_only_some_need_the_value(run):
    run("j551-record", "new", "hybrid", "-o", "s.xlsx")
    user = User("s.xlsx")
    assert validation_of(user.cell("Runs", "Road speed (km/h)")).prompt.endswith("Only for rows 10 to 13.")
    assert "Only for" not in validation_of(user.cell("Runs", "Weather")).prompt


def test_a_packs_own_facts_and_words_appear(run):
    rules = """pack "House"
words run.mode: [towing]
fact run.extra.bonnet: one of [open, closed] "position of the bonnet"
fact site.extra.slope: % "slope"
clause 1 "Bonnet"
  require site.extra.slope < 2 %
  for each run in runs
    require run.extra.bonnet is closed and run.mode is towing
"""
    house = small_pack("house", rules)
    run("j551-record", "new", "car", "--rules", "house", "-o", "s.xlsx")
    user = User("s.xlsx")
    bonnet = user.cell("Runs", "Position of the bonnet")
    assert validation_of(bonnet).formula1 == '"open,closed"' and mark_of(user.cell("Site", "Slope (%)"))
    assert "towing" in validation_of(user.cell("Runs", "Mode")).formula1
    user.type([("Runs", "Position of the bonnet", "closed"), ("Runs", "Mode", "towing"), ("Site", "Slope (%)", "1,5")])
    assert verifier.verify("s.xlsx", house).clause("1").outcome == "pass"


def test_a_packs_own_quantity_and_units(run):
    made_up = Path(__file__).parents[1] / "made_up"
    rules = ("--rules", made_up / "magnetic")
    shutil.copytree(made_up / "magnetic-lab", "lab")
    run("j551-record", "new", "electric", "lab", *rules, "-o", "new.xlsx")
    new = User("new.xlsx")
    assert mark_of(new.cell("Runs", "Charging current (A)"))
    assert mark_of(new.cell("Test object", "Chargers 1: rated current (A)"))
    assert "Antenna factor: unit" not in new.labels("Antennas")

    run("j551-record", "convert", "lab/record.yaml", *rules, "--all-fields", "-o", "lab/s.xlsx")
    assert "dBuA/m" in validation_of(User("lab/s.xlsx").cell("Runs", "Trace: unit")).formula1
    assert run("j551-verify", "lab/s.xlsx", *rules).code == 0

    Path("next").mkdir()
    run("j551-record", "new", "electric", "--like", "lab/s.xlsx", *rules, "-o", "next/s.json")
    [antenna] = json.loads(Path("next/s.json").read_text(encoding="utf-8"))["antennas"]
    assert antenna["factor"]["unit"] == "dBS/m"


def test_archives_find_records_and_pass_over_other_workbooks(car_bytes, run):
    write("archive/car.xlsx", car_bytes)
    write("archive/~$car.xlsx", b"\x05owner")
    write("archive/damaged.xlsx", car_bytes[:3000])
    traces = openpyxl.Workbook()
    for row in (["MHz", "dBuV/m"], [30, 20], [40, 21]):
        traces.active.append(row)
    traces.save("archive/traces.xlsx")
    results = [json.loads(line) for line in run("j551-verify", "archive", "--format", "jsonl").out.splitlines()]
    assert [(Path(each["file"]).name, each.get("verdict")) for each in results] == [
        ("car.xlsx", "compliant"),
        ("damaged.xlsx", None),
    ]
    assert "not a session record" in run("j551-verify", "archive/traces.xlsx").err


CHARGERS = """pack "House"
fact site.extra.slopes: list of % "slopes"
fact test_object.extra.chargers: list of charger
fact run.extra.supply: charger
fact charger.name: text
fact charger.voltage: number "voltage"
clause 1 "Chargers"
  require max(site.extra.slopes) < 2 %
  for each charger in test_object.extra.chargers
    require charger.voltage < 500
  for each run in runs
    require run.extra.supply.voltage < 500 and run.extra.supply.name is given
"""


def test_lists_and_objects_of_a_pack_get_cells(run):
    house = small_pack("house", CHARGERS)
    run("j551-record", "new", "car", "--rules", "house", "-o", "s.xlsx")
    user = User("s.xlsx")
    assert mark_of(user.cell("Test object", "Chargers 1: voltage"))
    user.type(
        [
            ("Site", "Slopes (%)", "0,5; 1,5"),
            ("Test object", "Chargers 1: voltage", 230),
            ("Test object", "Chargers 2: voltage", 800),
            ("Runs", "Supply: voltage", 230),
            ("Runs", "Supply: name", "wall box", "cable"),
        ]
    )
    findings = verifier.verify("s.xlsx", house).clause("1").findings
    assert [(each.outcome, each.cell) for each in findings if each.outcome != "pass"] == [
        ("fail", reference(user.cell("Test object", "Chargers 2: voltage")))
    ]
    run("j551-record", "convert", "s.xlsx", "--rules", "house", "-o", "s.json")
    data = json.loads(Path("s.json").read_text(encoding="utf-8"))
    assert data["site"]["extra"] == {"slopes": [0.5, 1.5]}
    assert data["runs"][0]["extra"] == {"supply": {"name": "cable", "voltage": 230}}
    run("j551-record", "convert", "s.json", "--rules", "house", "-o", "again.xlsx")
    assert User("again.xlsx").cell("Test object", "Chargers 3: voltage").value is None
    assert verifier.verify("again.xlsx", house).clause("1").outcome == "fail"
