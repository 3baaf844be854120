"""What an assessor looks for in the PDF and the HTML report."""

import json
import re
import shutil
import statistics
from pathlib import Path

import pypdf
import pytest

import verifier
from tests.support import EXAMPLES, ROOT, record, write
from verifier.engine.auditing import audit_session
from verifier.record.session import load_session
from verifier.render.chart import chart_svg

RUNS = ("LH", "LV", "RH", "RV")
NUMBER = r" (-?\d+\.\d+)"
FINAL = {"unit": "dBuV/m", "frequency_mhz": [55], "level": [31.5]}
KEY_ON = {"like": "LH", "id": "K", "mode": "key_on_engine_off", "detector": "average"}


def pages_of(run, *arguments):
    run("j551-verify", *arguments, "-o", "r.pdf")
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader("r.pdf").pages]


def rows_of(content, rules, title="Highest emission"):
    audit = audit_session(load_session(content), verifier.load_rules(rules), exhibits=True)
    [table] = next(exhibit.tables for exhibit in audit.exhibits if exhibit.title.startswith(title))
    return audit, [dict(zip(table.columns, row, strict=True)) for row in table.rows]


def test_the_worst_margin_can_be_worked_out_from_the_pdf_alone(run):
    text = " ".join(pages_of(run, EXAMPLES / "failing.yaml"))
    row = re.search(rf"run RV 120.0 vertical quasi-peak{NUMBER * 8} fail", text)
    reading, factor, loss, gain, level, limit, allowed, margin = map(float, row.groups())
    moved_by = float(re.search(r"the limit moved by (\S+) dB", text)[1])
    assert (reading + factor + loss - gain, limit + moved_by) == pytest.approx((level, allowed), abs=0.015)
    assert allowed - level == pytest.approx(margin, abs=0.015)
    assert f"Worst margin {margin} dB at 120 MHz" in text


def test_the_pdf_is_short_in_order_and_in_plain_words(run):
    pages = pages_of(run, EXAMPLES / "failing.yaml")
    text = " ".join(pages)
    assert len(pages) <= 6 and not re.search("quasi_peak|dBuV|type_test|require ", text)
    wanted = ("Non-compliant", "Signature", "Example customer", "100231 2026-01-20", "Findings", "Spectra", "FM radio")
    places = [text.index(part) for part in wanted]
    assert places == sorted(places)
    assert "With a warning: A.1.1.1." in pages[0]


def test_a_fault_in_every_sub_band_leaves_the_pdf_short(run):
    loud = {
        f"runs.{name}.trace.level": [60 + number + band / 7 for band in range(14)] for number, name in enumerate(RUNS)
    }
    write("s.json", record(loud, base="prescan_car"))
    pages = pages_of(run, "s.json")
    assert len(pages) <= 6 and "more findings under this clause" in " ".join(pages)


def test_a_table_that_long_names_make_tall_goes_on_over_the_page(run):
    name = "2026-06-02 pickup, second attempt after the rain, " * 3
    text = " ".join(pages_of(run, write("s.json", record({f"runs.{each}.id": name + each for each in RUNS}))))
    assert re.search(r"30 to 34 MHz.*100 to 130 MHz.*850 to 1000 MHz.*Each row is the point", text)
    assert text.count("Sub-band Worst run") > 1


def test_a_pre_scan_over_the_limit_is_explained_where_it_is_drawn(run):
    content = record({"runs.LV.trace.at": {55: 60}, "runs.LV.quasi_peak_finals": FINAL}, "peak_car")
    assert "judged in its place" in " ".join(pages_of(run, write("s.json", content)))
    assert "judged in its place" not in " ".join(pages_of(run, write("s.json", record())))


def test_two_limits_of_one_chart_are_told_apart():
    content = record({"runs.LV.trace.at": {55: 40}, "runs.LV.quasi_peak_finals": FINAL}, "peak_car")
    chart = audit_session(load_session(content), verifier.load_rules(), exhibits=True).exhibits[0].charts[0]
    legend = re.findall(r'dasharray="([^"]*)"[^>]*/><path d=""/></g><text[^>]*>(?:Limit|Allowed)', chart_svg(chart))
    assert len(legend) == len(set(legend)) == 4


def test_an_empty_list_of_finals_is_not_shown_as_measured():
    empty = FINAL | {"frequency_mhz": [], "level": []}
    audit = verifier.verify(
        record({"runs.LH.quasi_peak_finals": empty, "runs.LV.quasi_peak_finals": FINAL}, "peak_car")
    )
    assert [run.conditions.get("quasi_peak_finals") for run in audit.record.runs] == [False, True, None, None]


def test_a_derivation_writes_no_sum_of_whole_traces(run):
    page = run("j551-verify", EXAMPLES / "failing.yaml", "--format", "html").out
    assert "set aside = 54 points at" in page and "+ a value at every frequency" not in page


def test_verbose_adds_evidence_and_rule_text(run):
    text = " ".join(pages_of(run, write("s.json", record()), "-v"))
    assert "the clear radius is 40 m" in text.lower() and "require run.antenna_height" in text


def test_a_clause_with_a_warning_is_not_plainly_met(run):
    out = " ".join(run("j551-verify", write("s.json", record({"instrument.calibrated_on": None})), "-v").out.split())
    warned, met = re.search(r"With a warning: (.*?)\. Met: (.*?)\. Decision", out).groups()
    assert "5.1.3" in warned and "5.1.3" not in met


def test_a_text_without_a_font_is_warned_of(run):
    # Mende Kikakui, which no usual computer has a font for, beside scripts that the PDF's own fonts have.
    ran = run("j551-verify", write("s.json", record({"customer": "Müller Жук \U0001e8c7"})), "-o", "r.pdf")
    assert ran.code == 0 and "U+1E8C7" in ran.err and "U+0416" not in ran.err
    assert "No font has" in pypdf.PdfReader("r.pdf").pages[0].extract_text()
    assert not run("j551-verify", write("s.json", record({"customer": "Müller Жук"})), "-o", "r.pdf").err


@pytest.mark.parametrize(
    ("rules", "base", "changes", "detector", "frequency"),
    [
        ("j551-2", "car", {"runs.LV.trace.at": {55: 33}, "runs.LV.weather": "precipitation"}, "quasi_peak", 55),
        ("j551-2", "car", {"runs.LV.trace.at": {125: 36}, "evaluation": "characteristic_levels"}, "quasi_peak", 125),
        ("j551-2", "peak_car", {"runs.LV.trace.at": {55: 60}, "runs.LV.quasi_peak_finals": FINAL}, "quasi_peak", 55),
        ("j551-2", "peak_car", {"runs.LV.trace.at": {55: 40}, "runs.LV.quasi_peak_finals": FINAL}, "quasi_peak", 55),
        ("j551-2", "peak_car", {"runs.LV.trace.at": {55: 51.8}, "runs.LV.quasi_peak_finals": FINAL}, "peak", 55),
        (
            "cispr-12-ed6",
            "peak_car",
            {"runs.LV.trace.at": {55: 60}, "runs.LV.quasi_peak_finals": FINAL},
            "quasi_peak",
            55,
        ),
        ("cispr-12-ed6", "car", {"runs.+": KEY_ON, "runs.K.trace.at": {55: 29}}, "average", 55),
    ],
)
def test_the_table_holds_the_worst_margin_of_the_audit(rules, base, changes, detector, frequency):
    audit, rows = rows_of(record(changes, base), rules)
    worst = min(rows, key=lambda row: row["Margin (dB)"])
    assert worst["Margin (dB)"] == pytest.approx(audit.margin_db, abs=1e-4)
    assert (worst["Detector"], worst["At (MHz)"]) == (detector, frequency)
    assert {row["Result"] for row in rows if row is not worst} == {"pass"}


@pytest.mark.parametrize("changes", [{"run_defaults.weather": None, "runs.LV.weather": "dry"}, {"runs.LH.trace": None}])
def test_a_sub_band_with_a_run_that_cannot_be_judged_is_not_shown_as_passed(changes):
    _, rows = rows_of(record(changes), "j551-2")
    assert {row["Result"] for row in rows} == {"open"}


def test_rows_name_their_mode_where_there_are_several():
    _, rows = rows_of(record({"runs.+": KEY_ON}), "cispr-12-ed6")
    assert {row["Mode"] for row in rows} == {"engine_running", "key_on_engine_off"}
    _, rows = rows_of(record(), "cispr-12-ed6")
    assert "Mode" not in rows[0]


def test_the_statistic_can_be_worked_out_from_its_samples():
    audit, rows = rows_of(EXAMPLES / "six-samples.yaml", "j551-2", "Each sample")
    levels = [row["Level (dBuV/m)"] for row in rows]
    statistic = statistics.mean(levels) + 1.42 * statistics.stdev(levels)
    assert rows[0]["Limit (dBuV/m)"] - statistic == pytest.approx(audit.margin_db, abs=1e-3)


def test_what_was_set_aside_has_its_station_and_level():
    _, rows = rows_of(record({"runs.LV.trace.at": {96: 51}}, "broadcast_car"), "j551-2", "Set aside")
    assert [(row["Station"], row["Highest in"], row["Level (dBuV/m)"], row["Ambient (dBuV/m)"]) for row in rows] == [
        ("FM", "run LV", 51, 50)
    ]


def test_a_chart_takes_its_unit_from_what_is_plotted(run):
    exhibit = 'exhibit readings "Readings"\n  for each run in runs\n    plot level "{run}": run.trace.voltage\n'
    write("own/pack.rules", f'pack "Own"\n  language 1\n\nclause 1 "Any"\n  need runs\n\n{exhibit}')
    write("s.json", record({"runs.*.trace.unit": "dBuV"}))
    assert "Level in dB(µV)<" in run("j551-verify", "s.json", "--rules", "own", "--format", "html").out


@pytest.mark.parametrize(("template", "output"), [("report.typ", "r.pdf"), ("report.html", "r.html")])
def test_a_copy_of_one_template_is_enough(template, output, run):
    Path("ours").mkdir()
    shutil.copy(ROOT / "reports" / template, "ours")
    assert run("j551-verify", EXAMPLES / "compliant.yaml", "--templates", "ours", "-o", output).code == 0


def test_the_conditions_tell_supplies_apart_and_give_no_road_speed_at_rest(run):
    charging = {"like": "LH", "mode": "charging"}
    further = [
        KEY_ON,
        charging | {"id": "A", "extra": {"supply": "AC"}},
        charging | {"id": "D", "extra": {"supply": "dc"}},
    ]
    write("s.json", json.dumps(record({"runs.+": further, "run_defaults.speed_kmh": 40, "runs.RV": None})))
    text = " ".join(pages_of(run, "s.json", "--rules", "un-r10-07"))
    assert "road speed: 40" not in text
    assert re.search(r"LH engine running left horizontal quasi-peak \d+ 40 –", text)
    assert "A charging left horizontal quasi-peak – – ac D charging left horizontal quasi-peak – – dc" in text
    assert "Run A (charging, ac" in text.partition("Spectra")[2]
    assert "(engine running, " in text.partition("Spectra")[0] and "(engine_running" not in text
