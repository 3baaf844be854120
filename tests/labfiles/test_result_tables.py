"""Tables with more than frequency and level, as laboratory suites, receivers and people make them."""

import numpy as np
import pytest

import verifier
from tests.labfiles.workbooks import xls
from tests.support import messages, record, write
from verifier.labfiles.traces import choose_trace, read_traces

FINALS = (
    "Frequency (MHz);MaxPeak (dBµV/m);QuasiPeak (dBµV/m);Average (dBµV/m);Limit (dBµV/m);Margin (dB);"
    "Meas. Time (ms);Bandwidth (kHz);Height (cm);Pol;Azimuth (deg);Corr. (dB/m)\n"
    "55,0;---;31,0;---;34,0;3,0;1000,0;120,000;300,0;V;90,0;14,2\n"
    "55,0;50,0;---;---;54,0;4,0;1000,0;120,000;300,0;V;90,0;14,2\n"
    "60,0;51,0;---;---;54,0;3,0;1000,0;120,000;300,0;H;90,0;14,2\n"
    "70,0;---;30,0;---;34,0;4,0;1000,0;120,000;300,0;V;90,0;14,2\n"
)
SIGNALS = (
    "SIG,MRK,TRC,FREQ,PEAK AMPL,QPD AMPL,EAVG AMPL,PEAK LL1 DELTA,COMPOSITE AMPCOR,RBW,RBW TYPE,TIMESTAMP\n"
    "1,False,1,30000000,16.5,13.5,11.5,---,0,9000,CISPR,2026/01/02 10:00:00\n"
    "2,False,1,31000000,17.5,---,12.5,---,0,9000,CISPR,2026/01/02 10:00:03\n"
)


def traces_of(text, **options):
    return read_traces(text.encode(), "file", **options)


def suite_export(code, detector, polarization, megahertz, levels):
    headings = [
        ["Frequency", code, "Height", "Pol", "Azimuth", "Corr.", "Comment"],
        ["MHz", "dBμV/m", "cm", None, "deg", "dB"],
        [None, detector],
        ["Lin"] * 7,
    ]
    rows = [[mhz, level, 300, polarization, -1, -17.4] for mhz, level in zip(megahertz, levels, strict=True)]
    return xls({"Sheet1": headings + rows})


@pytest.mark.parametrize(
    ("code", "name", "detector"), [("PK+_CLRWR", "MaxPeak", "peak"), ("AVG_CLRWR", "Average", "average")]
)
def test_a_suite_export_states_its_settings(code, name, detector):
    [trace] = read_traces(suite_export(code, name, "V", [30, 40], [-7.5, 12]), "file")
    assert (trace.unit, trace.level.tolist(), trace.number) == ("dBuV/m", [-7.5, 12], 1)
    header = trace.header
    assert (header.detector, header.trace_mode) == (detector, "clear_write")
    assert (header.polarization, header.antenna_height_m, len(header.ranges)) == ("vertical", 3, 1)


def test_suite_exports_are_audited_with_no_detector_polarization_or_height_typed(tmp_path):
    megahertz, chance = np.linspace(30, 1000, 389).tolist(), np.random.default_rng(0)
    runs = []
    for mode, code, name, mean in (
        ("engine_running", "PK+_CLRWR", "MaxPeak", 22),
        ("key_on_engine_off", "AVG_CLRWR", "Average", 14),
    ):
        for side in ("left", "right"):
            for polarization in "HV":
                levels = chance.normal(mean, 1, len(megahertz)).round(2).tolist()
                file = f"{mode}-{side}-{polarization}.xls"
                write(tmp_path / file, suite_export(code, name, polarization, megahertz, levels))
                runs.append({"mode": mode, "side": side, "trace": {"file": file}})
    changes = {"runs": runs, "run_defaults.detector": None, "run_defaults.antenna_height_m": None}
    audit = verifier.verify(record(changes), "cispr-12-ed6", data_root=tmp_path)
    assert [audit.clause(number).outcome for number in ("integrity", "5.2.3.1")] == ["pass", "pass"]
    lacking = [finding.path for clause in audit.clauses for finding in clause.findings if finding.outcome == "missing"]
    assert not [path for path in lacking if path.endswith(("detector", "polarization", "height_m"))]


def test_a_dash_is_a_detector_that_was_not_used():
    peak, quasi_peak = traces_of(FINALS)
    assert (peak.level.tolist(), quasi_peak.level.tolist()) == ([50, 51], [31, 30])
    assert (quasi_peak.header.bandwidth_khz, quasi_peak.header.dwell_ms) == (120, 1000)
    assert choose_trace([peak, quasi_peak], None, "file", finals=True) is quasi_peak
    assert choose_trace([peak, quasi_peak], None, "file", detector="peak") is peak


def test_a_dash_in_a_lone_trace_could_hide_a_peak():
    with pytest.raises(verifier.InputError, match="missing"):
        traces_of("MHz,MaxPeak (dBuV)\n30,10\n40,---\n50,11\n")


@pytest.mark.parametrize(
    ("polarization", "peaks", "finals"),
    [("vertical", [50], [31, 30]), ("horizontal", [51], []), (None, [50, 51], [31, 30])],
)
def test_each_polarization_gets_its_own_rows(polarization, peaks, finals):
    traces = traces_of(FINALS)
    peak = choose_trace(traces, "MaxPeak", "file", polarization=polarization)
    assert (peak.level.tolist(), peak.header.polarization) == (peaks, polarization)
    assert choose_trace(traces, None, "file", finals=True, polarization=polarization).level.tolist() == finals


def test_a_row_without_a_polarization_belongs_to_both():
    traces = traces_of("MHz,dBuV/m,Pol\n30,10,H\n40,70,\n50,11,V\n")
    assert [traces[0].of_polarization(word).level.max() for word in ("horizontal", "vertical")] == [70, 70]


def test_runs_share_a_table_with_both_polarizations(pack, tmp_path):
    write(tmp_path / "left.csv", "MHz,QP (dBuV/m),Pol\n30,10,H\n55,11,H\n30,12,V\n55,33,V\n")
    changes = {f"runs.{name}.trace": {"file": "left.csv"} for name in ("LH", "LV")}
    audit = verifier.verify(record(changes), pack, data_root=tmp_path)
    assert audit.clause("integrity").outcome == "pass"
    assert [finding.path for finding in audit.clause("6.2.1.1").findings if finding.outcome == "fail"] == [
        "/runs/1/trace"
    ]


@pytest.mark.parametrize("headings", ["Horizontal (dBuV/m),Vertical (dBuV/m)", "E H (dBuV/m),E V (dBuV/m)"])
def test_a_polarization_in_the_heading_picks_the_column(headings):
    traces = traces_of(f"MHz,{headings}\n30,10,20\n40,11,21\n")
    assert choose_trace(traces, None, "file", polarization="vertical").level.tolist() == [20, 21]


def test_a_signal_list_offers_its_three_detectors_under_their_old_numbers():
    traces = traces_of(SIGNALS)
    found = [(trace.number, trace.header.detector, trace.header.bandwidth_khz) for trace in traces]
    assert found == [(3, "peak", 9), (4, "quasi_peak", 9), (5, "average", 9)]
    for which in ("1", "2", "6", "SIG"):
        with pytest.raises(verifier.InputError, match=r"'PEAK AMPL' \(number 3\)"):
            choose_trace(traces, which, "file")


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        ("AF (dB/m)", (14, 15)),
        ("AF (dBuV/m)", (14, 15)),
        ("Transducer (dB)", (14, 15)),
        ("Cable", (1.5, 2)),
        ("Turn (deg)", (90, 180)),
        ("Diameter (m)", (1.5, 1.5)),
        ("Zeile", (1, 2)),
        ("", (0, 1)),
        ("Temperature (°C)", (21, 22)),
        ("Humidity (%)", (40, 41)),
        ("-6 dB", (-6, -6)),
        ("Notes", (7, "")),
    ],
)
def test_only_levels_are_levels_and_none_takes_the_number_of_another(heading, cells):
    [trace] = traces_of(f"Frequency (MHz);{heading};Level (dBuV/m)\n30;{cells[0]};20\n40;{cells[1]};21\n")
    assert trace.level.tolist() == [20, 21]
    if trace.number == 2:
        with pytest.raises(verifier.InputError, match="number 2"):
            choose_trace([trace], "1", "file")


def test_a_level_keeps_its_number_behind_a_factor():
    traces = traces_of("MHz,Reading (dBuV),AF (dB/m),Level (dBuV/m)\n30,4,14,18\n40,5,14,19\n")
    assert choose_trace(traces, "3", "file").name == "Level (dBuV/m)"
    with pytest.raises(verifier.InputError, match="does not name a populated"):
        choose_trace(traces, "2", "file")


@pytest.mark.parametrize(
    "text", ["MHz;dBuV\n30;10;;7\n40;11;;\n", "MHz,dBuV\n30,10.5,7\n40,11\n", "MHz\tdBuV\n30\t10\t1\n40\t11\t1\n"]
)
def test_a_stray_column_is_passed_over(text):
    [trace] = traces_of(text)
    assert trace.level.max() == 11


@pytest.mark.parametrize(
    ("heading", "detector"),
    [
        ("RMS", "rms"),
        ("RMS Average", "rms"),
        ("Level, sample", "sample"),
        ("Sample 2", None),
        ("Minimum", "negative_peak"),
        ("PK-", "negative_peak"),
        ("Quasi-Peak level", "quasi_peak"),
        ("QPK_MAXH", "quasi_peak"),
        ("CAverage", "average"),
        ("Min Hold", None),
    ],
)
def test_a_heading_names_any_detector(heading, detector):
    assert traces_of(f"MHz;{heading} (dBuV rms)\n30;10\n40;11\n")[0].header.detector == detector


def test_the_minimum_of_auto_peak_is_no_peak_trace():
    traces = traces_of(
        "Instrument Mode;Spectrum\nTrace Detector;Auto Peak\nFrequency [Hz];Maximum [dBm];Minimum [dBm]\n"
        "30000000;-50;-90\n40000000;-51;-91\n"
    )
    assert [trace.header.detector for trace in traces] == ["peak", "negative_peak"]
    assert choose_trace(traces, None, "file") is traces[0]


@pytest.mark.parametrize(
    "text",
    [
        "2026-01-02, 10:00:00, 30000000, 32000000, 1000000, 20, -70, -12\n" * 2,
        "date,time,hz_low,hz_high,hz_bin_width,num_samples,dB,dB\n2026-01-02,10:00,30000000,32000000,1000000,20,-70,-12\n",
        "30000000,31000000,32000000,33000000,34000000,35000000,36000000,37000000,38000000\n" + "-70," * 8 + "-12\n",
        "Time (s),Level (dBm)\n1.5,-70\n2.5,-12\n",
        "1,30000000,-70\n2,31000000,-12\n3,32000000,-70\n",
        "Frequency (Hz);Level (dBm)\n1;30;-70\n2;31;-12\n",
        "Limit\nFrequency Unit,Hz\nAmplitude Unit,dBm\nDATA\n30000000,-70\n40000000,-70\n",
    ],
)
def test_another_layout_does_not_fall_through(text):
    with pytest.raises(verifier.InputError):
        traces_of(text, frequency_unit="Hz")


def test_a_bare_decibel_is_completed_and_never_guessed():
    text = "MHz,Level (dB)\n30,10\n40,11\n"
    assert traces_of(text, unit="dBuV")[0].unit == "dBuV"
    for unit in (None, "uV/m"):
        with pytest.raises(verifier.InputError, match="Give it as unit"):
            traces_of(text, unit=unit)


@pytest.mark.parametrize(
    ("columns", "cells", "said"),
    [
        ("Corr. (dB)", "14", "count twice"),
        ("Comment", "IF overload", "overloaded"),
        ("Overload", "1", "overloaded"),
        ("Pol", "45", "not understood"),
        ("RBW", "1000", "not understood"),
        ("RBW", "9 kHz", "9 kHz"),
        ("Ant. Height", "150", "1.5 m"),
    ],
)
def test_what_a_row_states_is_raised(pack, tmp_path, columns, cells, said):
    write(tmp_path / "t.csv", f"Frequency (MHz);Level (dBuV);{columns}\n30;10;{cells}\n1000;11;{cells}\n")
    audit = verifier.verify(record({"runs.LH.trace": {"file": "t.csv"}}, "reading_car"), pack, data_root=tmp_path)
    assert audit.clause("integrity").outcome == "review" and said in messages(audit, "integrity")


@pytest.mark.parametrize("heading", ["Pos 2", "1500 rpm", "90 deg", "Peak + AF (dBuV/m)", "Left"])
def test_what_may_be_a_level_is_never_passed_over(heading):
    assert len(traces_of(f"Frequency (MHz);{heading};Level (dBuV/m)\n30;60;20\n40;61;21\n")) == 2


def test_under_a_row_of_scales_every_column_has_a_number():
    traces = traces_of("Frequency;PK+;Height;AVG\nMHz;dBuV/m;cm;dBuV/m\nLin;Lin;Lin;Lin\n30;40;300;20\n40;41;300;21\n")
    assert [(trace.number, trace.header.detector) for trace in traces] == [(1, "peak"), (3, "average")]


def test_the_rows_of_a_suite_heading_are_found_in_any_order_of_columns():
    [trace] = traces_of(
        "Corr.;Height;Scan;Frequency;Note\ndB;cm;dBuV/m;MHz;\n;;MaxPeak;;\nLin;Lin;Lin;Lin;x\n5;300;40;30;\n"
    )
    assert (trace.level.tolist(), trace.header.detector, trace.header.antenna_height_m) == ([40], "peak", 3)


def test_detectors_between_the_names_and_the_units_are_read_and_move_no_number():
    traces = traces_of(
        "Frequency;Limit;Level;\n;;Peak;RMS\nMHz;dBuV/m;dBuV/m;dBuV/m\n30;54;40;20\n40;54;41;21\n",
    )
    assert [(trace.number, trace.header.detector) for trace in traces] == [(2, "peak"), (3, "rms")]
