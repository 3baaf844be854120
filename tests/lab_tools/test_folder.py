import json
import shutil
from pathlib import Path, PurePath

import openpyxl
import pytest
import yaml

import verifier
from tests.lab_tools.spreadsheet_user import LABORATORY, THIS_TEST, User, mark_of
from tests.support import EXAMPLES, messages, record, small_pack, write
from verifier.lab_tools.folder.names import read_name
from verifier.record.session import load_session

VIEWS = ("left H", "left V", "right H", "right V")


def sweep(name, low=30, high=1000, heading="Peak (dBuV/m)", points=400):
    rows = (f"{low + (high - low) * index / (points - 1):.2f},{20 + index % 3}" for index in range(points))
    write(f"in/{name}.csv", "\n".join([f"Frequency (MHz),{heading}", *rows]))


def table(name, heading, low=20, high=1100, values="10"):
    write(f"in/{name}.csv", f"Frequency (MHz),{heading}\n{low},{values}\n{high},{values}\n")


def laid_out(run, *arguments, kind="car"):
    ran = run("j551-record", "new", kind, "in", *arguments, "-o", "s.json")
    assert ran.code == 0, ran.err
    return json.loads(Path("s.json").read_text(encoding="utf-8")), " ".join(ran.out.split())


def by_file(scans, *keys):
    return {Path(each["trace"]["file"]).stem: tuple(map(each.get, keys)) for each in scans if each["trace"]["file"]}


@pytest.mark.parametrize(
    ("name", "clues"),
    [
        ("EV_left_horizontal_lpda.dat", "drive=electric side=left polarization=horizontal antenna=lpda"),
        ("0519 ICE-RIGHT-ver (bicon).csv", "drive=combustion side=right polarization=vertical antenna=bicon"),
        ("Sample 2/pos3/RV.csv", "sample=2 position=3 side=right polarization=vertical"),
        ("keyOnLeftHor.csv", "mode=key_on_engine_off side=left polarization=horizontal"),
        ("LH side vertical.csv", "side=left polarization=vertical"),
        ("V6 2.0L 12V rev2 ver3.csv", ""),
        ("left/right.csv", ""),
        ("pre-scan L H log-periodic.csv", "stage=prescan side=left polarization=horizontal antenna=lpda"),
        ("amb_post_engine off.csv", "list=ambient when=after mode=key_on_engine_off"),
        ("FZG_RE_WAAGERECHT_Zündung_an.DAT", "side=right polarization=horizontal mode=key_on_engine_off"),
        ("côté droit verticale moteur thermique.csv", "side=right polarization=vertical drive=combustion"),
        ("ruido ambiente después.csv", "list=ambient when=after"),
        ("左側水平_充電.csv", "side=left polarization=horizontal mode=charging"),
        ("LEFTVERT01.DAT", "side=left polarization=vertical"),
        ("EVLH.DAT", "drive=electric side=left polarization=horizontal"),
        ("rice HL562 rev.csv", ""),
        ("Golf R left H.csv", "side=left polarization=horizontal"),
        ("R&S Li-ion 40 km_h dBuV_m V.csv", "polarization=vertical"),
        ("left H ambient light, floor mat, not charging.csv", "side=left polarization=horizontal"),
        ("Narrowband left V.csv", "mode=key_on_engine_off side=left polarization=vertical"),
        ("narrowband, engine running.csv", "mode=engine_running"),
        ("no-LNA.csv", "preamplifier=no"),
        ("PreAmp_OFF half load.csv", "preamplifier=no loaded=no"),
    ],
)
def test_what_a_name_says(name, clues):
    read = read_name(PurePath(name))
    assert {f"{clue}={read.says(clue)}" for clue in read.found if read.says(clue)} == set(clues.split())


def test_the_hybrid_takes_few_cells_and_fewer_the_next_time(pack, run):
    shutil.copytree(EXAMPLES / "hybrid" / "exports", "first/exports")
    run("j551-record", "new", "hybrid", "first/exports", "-o", "first/s.xlsx")
    assert verifier.verify("first/s.xlsx", pack).verdict == "incomplete"
    assert User("first/s.xlsx").type(LABORATORY + THIS_TEST[:-1]) + 1 == 41
    unconfirmed = verifier.verify("first/s.xlsx", pack)
    assert unconfirmed.verdict == "non_compliant" and "94 and 102.5 MHz" in messages(unconfirmed, "5.2.1.3")
    User("first/s.xlsx").type(THIS_TEST[-1:])
    first = verifier.verify("first/s.xlsx", pack)
    assert (first.verdict, first.margin_db) == (
        "compliant",
        verifier.verify(EXAMPLES / "hybrid/session.xlsx").margin_db,
    )

    shutil.copytree("first/exports", "second/exports", ignore=shutil.ignore_patterns("AF *", "cable.csv"))
    run("j551-record", "new", "hybrid", "second/exports", "--like", "first/s.xlsx", "-o", "second/s.xlsx")
    assert User("second/s.xlsx").type(THIS_TEST) == 21
    second = verifier.verify("second/s.xlsx", pack)
    assert (second.verdict, second.margin_db) == ("compliant", first.margin_db)


def test_like_takes_the_laboratory_and_nothing_of_that_test(run):
    changes = {"site.temperature_c": 18, "antennas.A1.damaged": False, "cables.C1.damaged": True, "customer": "X"}
    changes["runs.LH.mode"] = "charging"
    earlier = record(changes | {"known_transmissions": [{"name": "FM", "from_mhz": 88, "to_mhz": 99}]}, "reading_car")
    run("j551-record", "new", "car", "--like", write("earlier.json", earlier), "-o", "s.yaml")
    text = Path("s.yaml").read_text(encoding="utf-8")
    new = yaml.safe_load(text)
    assert new["site"]["clear_radius_m"] == earlier["site"]["clear_radius_m"] and "temperature_c" not in new["site"]
    assert new["instrument"]["uncertainty_db"] == earlier["instrument"]["uncertainty_db"]
    assert "damaged" not in new["antennas"][0] and new["cables"][0]["damaged"] is True
    assert not any([new["date"], new.get("customer"), new["known_transmissions"], *new["run_defaults"].values()])
    assert "# - {name: FM, from_mhz: 88, to_mhz: 99}" in text


@pytest.mark.parametrize(("values", "date"), [("10", "2026-02-01"), ("11", None)])
def test_another_table_than_before_leaves_the_calibration_date_open(values, date, run):
    write("old/af.csv", "Frequency (MHz),AF\n20,10\n1100,10\n")
    antenna = {"id": "A1", "model": "VULB 9163", "calibrated_on": "2026-02-01", "factor": {"file": "af.csv"}}
    write("old/s.json", record({"antennas": [antenna]}))
    table("VULB9163", "AF", values=values)
    [found] = laid_out(run, "--like", "old/s.json")[0]["antennas"]
    assert (found["id"], found["factor"], found["calibrated_on"]) == ("A1", {"file": "in/VULB9163.csv"}, date)


def test_tables_are_told_by_content_and_antennas_by_range(run):
    table("HK116", "Gain (dBi),AF (dB/m)", 20, 300, "1,10")
    table("HL223", "AF horizontal,AF vertical", 200, 1300, "10,11")
    table("7", "S21 (dB)", values="-2")
    table("box", "Gain (dB)", values="30")
    sweep("left H 1", 30, 200, "dBuV")
    sweep("left H 2", 200, 1000, "dBuV")
    sweep("ambient before", 30, 200, "dBuV")
    sweep("left V", 210, 290, "dBuV")
    data, out = laid_out(run)
    assert by_file(data["runs"], "antenna", "preamplifier") == {
        "left H 1": ("hk116", None),
        "left H 2": ("hl223", None),
        "left V": (None, None),
    }
    assert by_file(data["ambient"], "antenna", "cable") == {"ambient before": ("hk116", data["cables"][0]["id"])}
    assert data["antennas"][1]["factor_vertical"]["column"] == "vertical" and data["cables"][0]["loss"]["negate"]
    assert "preamplifier box: name it in each scan" in out
    assert verifier.verify("s.json").verdict == "incomplete"


def test_a_bare_table_is_known_by_an_antennas_model(run):
    write("in/HL562.txt", "30 19\n1000 21\n")
    [antenna] = laid_out(run, "--frequency-unit", "MHz")[0]["antennas"]
    assert (antenna["id"], antenna["factor"]) == ("hl562", {"file": "in/HL562.txt", "frequency_unit": "MHz"})


def test_finals_find_their_prescan_or_stay_in_sight(run):
    for view in VIEWS:
        sweep(f"{view} low", 30, 200)
        sweep(f"{view} high", 200, 1000)
    sweep("left H QP", 400, 420, "Quasi-peak (dBuV/m)", points=2)
    sweep("finals/left", 50, 60, "Quasi-peak (dBuV/m)", points=2)
    sweep("right V final", heading="Peak (dBuV/m)")
    data, out = laid_out(run)
    finals = {
        run["trace"]["file"]: run["quasi_peak_finals"]["file"] for run in data["runs"] if "quasi_peak_finals" in run
    }
    assert finals == {"in/left H high.csv": "in/left H QP.csv", None: "in/finals/left.csv"}
    assert "right V final" in by_file(data["runs"]) and "which pre-scan these finals follow" in out


def test_finals_do_not_go_to_whichever_prescan_is_left(run):
    sweep("left H")
    sweep("left V")
    for name in ("finals/left H", "finals/left more"):
        sweep(name, 50, 60, "Quasi-peak (dBuV/m)", points=2)
    data, out = laid_out(run)
    assert by_file(data["runs"], "quasi_peak_finals")["left V"] == (None,)
    assert "which pre-scan these finals follow" in out


def test_what_is_not_told_is_left_open_and_what_is_not_there_is_listed(run):
    sweep("sample 1/ICE left H")
    sweep("sample 2/EV left H", 30, 200)
    sweep("sample 2/right V")
    sweep("sample 1/EV charging left V")
    write("in/notes.txt", "It rained.")
    data, out = laid_out(run, kind="hybrid")
    assert by_file(data["runs"], "sample", "engine") == {
        "ICE left H": ("1", "engine"),
        "EV left H": ("2", "motor"),
        "right V": ("2", None),
    }
    assert len(data["runs"]) == 17 and "sample 2, motor, left, horizontal, 200 to 1000 MHz" in out
    assert "notes.txt: " in out and "its mode is charging, which this pack does not judge" in out
    assert verifier.verify("s.json").verdict == "incomplete"


def test_key_on_runs_and_positions_find_their_places(run):
    sweep("key-on/left H pos 1", heading="Average (dBuV/m)")
    sweep("left H pos 2")
    data, _ = laid_out(run, "--rules", "cispr-12-ed6")
    assert by_file(data["runs"], "mode", "position") == {
        "left H pos 1": ("key_on_engine_off", 1),
        "left H pos 2": (None, 2),
    }


def test_a_mode_that_the_pack_adds_is_found_and_its_other_views_are_listed(run):
    sweep("AC charging left H")
    data, out = laid_out(run, "--rules", "un-r10-07", kind="electric")
    assert by_file(data["runs"], "mode", "side") == {"AC charging left H": ("charging", "left")}
    assert "charging, right, vertical" in out.partition("Still to be measured")[2]
    assert "supply" in data["run_defaults"]["extra"]


def test_each_detector_of_a_file_is_a_run(run):
    write("in/left H.csv", "MHz,Peak (dBuV/m),Average (dBuV/m)\n30,20,10\n1000,21,11\n")
    runs = laid_out(run)[0]["runs"][:2]
    assert [run["detector"] for run in runs] == ["peak", "average"]
    assert verifier.verify("s.json").clause("integrity").outcome == "pass"


def test_a_packs_own_form_keeps_its_comments_and_gains_its_facts(run):
    rules = 'fact run.extra.gap: m "gap"\nclause 9 "Gap"\n  for each run in runs\n    require run.extra.gap < 1 m\n'
    small_pack("house", f'pack "House" extends "j551-2"\n{rules}')
    form = '{% extends "inherited/new-record.yaml.txt" %}{% block object %}  width_m:  # mirrors folded\n{% endblock %}'
    write("house/new-record.yaml.txt", form)
    sweep("left H")
    ran = run("j551-record", "new", "car", "in/left H.csv", "--rules", "house")
    assert "width_m:  # mirrors folded" in ran.out and "gap:  # Gap (m)" in ran.out and "run R1" in ran.err
    assert yaml.safe_load(ran.out)["runs"][0]["trace"] == {"file": "in/left H.csv"}


def test_a_form_may_build_on_one_that_builds_on_another(run):
    data = yaml.safe_load(run("j551-record", "new", "car", "--rules", "eu-2015-208").out)
    assert "highest_oscillator_khz" in data["test_object"] and "width_m" not in data["test_object"]
    assert "key_on_engine_off" in {each.get("mode") for each in data["runs"]}


def test_a_named_file_that_cannot_be_read_is_refused(run):
    assert run("j551-record", "new", "car", write("left.csv", "no numbers"), "-o", "s.xlsx").code == 2
    assert run("j551-record", "new", "car", "no-such-folder", "-o", "s.xlsx").code == 2
    assert not Path("s.xlsx").exists()


def test_a_letter_in_every_name_is_part_of_the_models_name(run):
    for view in ("L H", "L V", "R H", "R V"):
        sweep(f"Golf R S3 X {view}")
    assert by_file(laid_out(run)[0]["runs"], "side", "sample", "plane") == {
        "Golf R S3 X L H": ("left", None, None),
        "Golf R S3 X L V": ("left", None, None),
        "Golf R S3 X R H": ("right", None, None),
        "Golf R S3 X R V": ("right", None, None),
    }


@pytest.mark.parametrize(("other", "engine"), [("ICE", "motor"), ("Elektro", "engine"), ("Hybrid", None)])
def test_motor_is_the_drive_that_the_other_names_are_not(other, engine, run):
    sweep("Motor links H")
    sweep(f"{other} links H")
    assert by_file(laid_out(run, kind="hybrid")[0]["runs"], "engine")["Motor links H"] == (engine,)


def test_a_hybrid_with_its_engine_off_may_be_driving(run):
    sweep("EV engine off left H")
    data, out = laid_out(run, "--rules", "cispr-12-ed6", kind="hybrid")
    assert by_file(data["runs"], "engine", "mode") == {"EV engine off left H": (None, None)}
    assert "whether it ran on its motor" in out


def test_before_and_after_alone_make_an_ambient_only_if_the_name_says_no_more(run):
    for name in ("polo left H", "polo before test", "horizontal after repair"):
        sweep(name)
    data, _ = laid_out(run)
    assert by_file(data["ambient"], "when") == {"polo before test": ("before",)}
    assert by_file(data["runs"], "side")["horizontal after repair"] == (None,)


def test_a_workbook_may_have_a_sheet_for_each_scan_and_table(run):
    book = openpyxl.Workbook()
    headings = {"left H": "dBuV", "RV": "dBuV", "Limit": "dBuV/m", "bicon": "AF (dB/m)", "cable": "Loss (dB)"}
    for title, heading in headings.items():
        sheet = book.create_sheet(title)
        for row in (["MHz", heading], [30, 10], [1000, len(title)]):
            sheet.append(row)
    Path("in").mkdir()
    book.save("in/polo.xlsx")
    data, out = laid_out(run)
    sheets = {each["trace"].get("sheet"): (each["side"], each["polarization"]) for each in data["runs"]}
    assert (sheets["left H"], sheets["RV"]) == (("left", "horizontal"), ("right", "vertical"))
    assert (data["antennas"][0]["factor"]["sheet"], data["cables"][0]["loss"]["sheet"]) == ("bicon", "cable")
    assert "sheet 'Limit': By its name a limit line" in out and "Limit" not in sheets
    assert verifier.verify("s.json").verdict == "incomplete"


def test_a_sheet_may_have_a_column_for_each_scan(run):
    headings = ",".join(f"{view} (dBuV/m)" for view in VIEWS)
    write("in/polo.csv", f"MHz,{headings}\n30,1,2,3,4\n1000,5,6,7,8\n")
    laid_out(run)
    session = load_session("s.json")
    found = [
        (each.side, each.polarization, session.traces[f"/runs/{index}/trace"].level[0])
        for index, each in enumerate(session.record.runs)
    ]
    assert found == [
        ("left", "horizontal", 1),
        ("left", "vertical", 2),
        ("right", "horizontal", 3),
        ("right", "vertical", 4),
    ]


@pytest.mark.parametrize("name", ["left H again", "left H finals", "finals"])
def test_a_scan_that_cannot_be_read_stops_the_audit(name, run):
    for view in VIEWS:
        sweep(view)
    write("in/left V.trc", b"\x00\x01 the instrument's own format")
    write(f"in/{name}.csv", "MHz,dBuV/m\n30,60\nbroken\n40,61\n")
    _, out = laid_out(run)
    assert "the file cannot be read" in out and "left V.trc: It cannot be read, and a file of the same name" in out
    refused = run("j551-verify", "s.json")
    assert refused.code == 2 and f"in/{name}.csv" in refused.err and "trc" not in refused.err


def test_a_unit_that_no_file_states_is_a_yellow_cell(run):
    write("in/left H.csv", "Frequency,Level (dBuV)\n30,20\n1000,21\n")
    write("in/cable.csv", "Frequency,Loss (dB)\n30,1\n1000,2\n")
    write("in/ambient before.csv", "MHz,dBuV\n90,5\n94,40\n98,5\n")
    assert "Broadcast at 94 MHz" in run("j551-record", "new", "car", "in", "-o", "s.xlsx").out
    user = User("s.xlsx")
    cells = [
        user.cell("Runs", "Trace: frequency unit", 1),
        user.cell("Cables and attenuators", "Cable loss: frequency unit"),
    ]
    assert all(mark_of(cell) for cell in cells)
    for cell in cells:
        cell.value = "MHz"
    assert verifier.verify(user.save()).verdict == "incomplete"


def test_a_table_of_unknown_use_keeps_the_only_cable_from_being_assumed(run):
    sweep("left H", heading="dBuV")
    table("cable", "Loss (dB)")
    write("in/0815.cor", "Type;RS_TransducerFactor;\nNoOfPoints;2\n20000000;10\n1100000000;10\n")
    data, out = laid_out(run)
    assert (data["runs"][0].get("cable"), data["run_defaults"]["cable"]) == (None, None)
    assert "0815.cor: A table, but of what?" in out


def both_polarizations(name, heading, frequencies):
    rows = (f"{each},{level},{letter}" for letter, level in (("H", 20), ("V", 25)) for each in frequencies)
    write(f"in/{name}.csv", "\n".join([f"Frequency (MHz),{heading},Pol", *rows]))


@pytest.mark.parametrize("name", ["left", "left H"])
def test_a_table_with_rows_of_both_polarizations_gives_a_scan_for_each(run, name):
    both_polarizations(name, "Peak (dBuV/m)", range(30, 1001, 2))
    both_polarizations("left finals", "QuasiPeak (dBuV/m)", [60, 120])
    both_polarizations("ambient before", "Peak (dBuV/m)", range(30, 1001, 5))
    data, said = laid_out(run)
    measured = [each for each in data["runs"] if each["trace"]["file"]]
    assert [(each["side"], each["polarization"]) for each in measured] == [("left", "horizontal"), ("left", "vertical")]
    assert [each["quasi_peak_finals"]["file"] for each in measured] == ["in/left finals.csv"] * 2
    ambient = [each["polarization"] for each in data["ambient"] if each["trace"]["file"]]
    assert ambient == ["horizontal", "vertical"]
    assert "Left open" not in said


@pytest.mark.parametrize("form", ["json", "yaml", "xlsx"])
def test_each_charging_supply_is_a_set_up_of_its_own(run, form):
    for view in VIEWS:
        sweep(f"charging AC/{view}")
    for view in VIEWS[:3]:
        sweep(f"charging DC/{view}")
    sweep("AC on left H")
    said = run("j551-record", "new", "electric", "in", "--rules", "un-r10-07", "-o", f"s.{form}").out
    assert "charging, right, vertical, supply dc" in said.partition("Still to be measured")[2]
    assert "Left open" not in said
    runs = verifier.verify(f"s.{form}", "un-r10-07").record.runs
    assert [each.choices.get("charging supply") for each in runs] == [None] * 8 + ["ac"] * 4 + ["dc"] * 4


def test_a_supply_that_one_name_lacks_is_left_open(run):
    sweep("charging AC left H")
    sweep("charging left V")
    data, said = laid_out(run, "--rules", "un-r10-07", kind="electric")
    extras = by_file(data["runs"], "extra")
    assert extras["charging AC left H"] == ({"supply": "ac"},)
    assert extras["charging left V"] == (None,)
    assert "which of the set-ups of its mode it is" in said


def test_averages_alone_are_key_on_by_a_weak_word_or_else_asked_about(run):
    sweep("NB/left H", heading="Average (dBuV/m)")
    sweep("narrowband left V", heading="Average (dBuV/m)")
    sweep("standby right H", heading="Average (dBuV/m)")
    sweep("NB right V")
    data, said = laid_out(run, "--rules", "un-r10-07", kind="hybrid")
    modes = {name: mode for name, (mode,) in by_file(data["runs"], "mode").items() if mode == "key_on_engine_off"}
    assert set(modes) == {"left H", "narrowband left V"}
    assert said.count("was the key on and the engine off?") == 1
