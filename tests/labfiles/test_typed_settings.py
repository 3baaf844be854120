"""What people write about their levels in titles, headings and columns of their own."""

import pytest

import verifier
from tests.labfiles.workbooks import xlsx
from tests.support import messages, record, write
from verifier.labfiles.tables import read_table
from verifier.labfiles.traces import choose_trace, read_traces

TABLE = "Frequency (MHz),Level (dBuV)\n30,10.5\n40,12.5\n"


def traces_of(text, **options):
    return read_traces(text.encode(), "file", **options)


def stated_in(text):
    header = traces_of(text)[0].header._replace(ranges=None, mixed_bandwidths=None)
    return {key: value for key, value in header._asdict().items() if value is not None}


@pytest.mark.parametrize(
    ("title", "stated"),
    [
        ("Preamp Gain,20 dB", {"external_gain_db": 20}),
        ("External gain in dB,20", {"external_gain_db": 20}),
        ("External Gain/Loss Correction,20,dB", {"external_gain_db": 20}),
        ("Pegel-Offset: -20 dB", {"level_offset_db": -20}),
        ("Offset/dB,-20", {"level_offset_db": -20}),
        ("Antenna factor,included", {"transducer_on": True}),
        ("Transducer off, RBW 120 kHz", {"transducer_on": False, "bandwidth_khz": 120}),
        ("Trace Arithmetic On", {"trace_arithmetic": True}),
        ("Input,75 Ohm", {"input_impedance_ohm": 75}),
        ("ADC overload during the sweep", {"overload": True}),
        ("RBW=9kHz Detector=RMS", {"bandwidth_khz": 9, "detector": "rms"}),
        ("Detector: Max Peak RBW: 1M", {"bandwidth_khz": 1000, "detector": "peak"}),
        (
            "RBW: 9 kHz; VBW: 30 kHz; Pol: V",
            {"bandwidth_khz": 9, "video_bandwidth_khz": 30, "polarization": "vertical"},
        ),
        ("Operator,A,Detector type,Average", {"detector": "average"}),
        ("Detector,Peak,Average", {"detector": "other"}),
        ("Detector,RMS\nDetector,Peak", {"detector": "other"}),
        ("Detector:,,RBW:,120 kHz", {"bandwidth_khz": 120}),
        ("Left side vertical, average detector", {"polarization": "vertical", "detector": "average"}),
        ("RBW (3 dB),100 kHz", {"bandwidth_khz": 100, "filter_width_db": 3}),
        ("Antennenhöhe,100 cm", {"antenna_height_m": 1}),
        ("Height,10 ft", {"antenna_height_m": 3.048}),
        ("Measuring distance: 3 m", {"antenna_distance_m": 3}),
        ("Unit,dBm", {"unread": "the unit dBm as well as dBuV"}),
        ("Polarization,45 deg", {"unread": "the polarization '45 deg'"}),
        ("Frequency offset,100 MHz", {"unread": "a frequency offset of 100 MHz"}),
        ("RBW: 120.000 Hz", {"unread": "the bandwidth '120.000 Hz'"}),
        ("Meas Uncal", {"unread": "an uncalibrated sweep"}),
        ("Detector,3", {"unread": "the detector as the code 3"}),
        ("Limit for the QP detector, vertical", {}),
        ("Antenna gain: 6 dBi, Vehicle height: 1.5 m", {}),
        ("Overload check,passed", {}),
        ("Unit under test: Van", {}),
    ],
)
def test_a_title_is_read(title, stated):
    assert stated_in(f"{title}\n\n{TABLE}") == stated


@pytest.mark.parametrize(
    ("heading", "stated"),
    [
        ("Peak RBW 1MHz (dBuV/m)", {"detector": "peak", "bandwidth_khz": 1000}),
        ("Effektivwert (dBuV)", {"detector": "rms"}),
        ("Level averaged (dBuV)", {"trace_mode": "averaged"}),
        ("Level normalized (dBuV)", {"normalized": True}),
        ("Level minus ambient (dBuV/m)", {"trace_arithmetic": True}),
        ("Corrected level (dBuV)", {"transducer_on": True}),
        ("Uncorrected level (dBuV)", {}),
        ("Level (dBm, 75 Ohm)", {"input_impedance_ohm": 75}),
    ],
)
def test_a_heading_is_read(heading, stated):
    assert stated_in(f"Frequency (MHz);{heading}\n30;10\n40;11\n") == stated


@pytest.mark.parametrize(
    ("heading", "cell", "stated"),
    [
        ("Offset (dB)", "-20", {"transducer_on": True}),
        ("Orientation", "Horizontal", {"polarization": "horizontal"}),
        ("Type", "AV", {"detector": "average"}),
        ("Limit type", "QP", {}),
        ("Side", "V", {}),
        ("Status", "OVL", {"overload": True}),
        ("", "overload", {"overload": True}),
        ("Trace mode", "Min Hold", {"trace_mode": "min_hold"}),
        ("Distance (m)", "3", {"antenna_distance_m": 3}),
        ("Abstand (dB)", "3", {}),
    ],
)
def test_a_column_is_read(heading, cell, stated):
    assert stated_in(f"Frequency (MHz);Level (dBuV);{heading}\n30;10;{cell}\n40;11;{cell}\n") == stated


@pytest.mark.parametrize(
    "text",
    [
        "Unit: dBm\nFrequency (MHz);Level (dB)\n30;10\n40;11\n",
        "Frequency (MHz);Level\n30;10\n40;11\nUnit;dBm\n",
        "Frequency (MHz);Level;Pol;Unit\n30;10;H;dBm\n40;11;H;dBm\n",
    ],
)
def test_a_unit_counts_wherever_it_stands(text):
    assert traces_of(text)[0].unit == "dBm"
    with pytest.raises(verifier.InputError, match="contradicts"):
        traces_of(text, unit="dBuV")


@pytest.mark.parametrize(
    "text",
    [
        "MHz;dBuV;;Ext. gain;20\n30;10;;Detector;RMS\n40;11\n50;12\n",
        "MHz;dBuV\n30;10;Ext. gain;20\n40;11;Detector: RMS\n50;12\n",
        "MHz;dBuV\n30;10\n40;11\nExt. gain;20\nDetector;RMS\n",
    ],
)
def test_settings_beside_and_below_the_table_are_read(text):
    assert stated_in(text) == {"external_gain_db": 20, "detector": "rms"}


def test_columns_behind_an_empty_one_are_no_settings():
    text = "MHz;dBuV;;Pol;Height\n30;10;;V;300\n40;11;;V;300\n"
    assert stated_in(text) == {"polarization": "vertical", "antenna_height_m": 3}


@pytest.mark.parametrize(("title", "named"), [("Sheet2", None), ("Receiver setup", "Scan")])
def test_settings_on_another_sheet_are_read(title, named):
    scan = [["RBW", "120 kHz"], ["Frequency (MHz)", "Level (dBuV)"], [30, 10], [40, 11]]
    book = xlsx({title: [["External gain", 20], ["RBW", "9 kHz"]], "Scan": scan})
    header = read_traces(book, "file", sheet=named)[0].header
    assert (header.external_gain_db, header.bandwidth_khz) == (20, 120)


def test_a_row_without_a_detector_is_not_lost(pack, tmp_path):
    write(tmp_path / "t.csv", "Frequency (MHz);Level (dBuV/m);Detector\n30;10;QP\n500;70;\n1000;11;QP\n")
    audit = verifier.verify(record({"runs.LH.trace": {"file": "t.csv", "trace": 1}}), pack, data_root=tmp_path)
    assert audit.clause("integrity").outcome == "review" and "detector in line 3" in messages(audit, "integrity")


def test_a_column_of_detectors_does_not_silence_the_heading():
    [trace] = traces_of("Frequency (MHz);RMS (dBuV/m);Detector\n30;10;QP\n40;11;QP\n")
    assert {part.detector for part in trace.header.ranges} == {"rms", "quasi_peak"}


def test_a_short_trace_keeps_its_name_and_number():
    traces = traces_of("Frequency (MHz),Level (dBuV),Trace 1\n30,10,20\n40,11,\n50,12,\n")
    assert choose_trace(traces, "1", "file").level.tolist() == [20]


def test_the_name_of_a_column_that_is_left_out_means_no_other():
    traces = traces_of("Frequency (MHz),Max (dBuV),,Trace 2 (dBuV)\n30,10,7,20\n40,11,,21\n")
    with pytest.raises(verifier.InputError, match="does not name a populated"):
        choose_trace(traces, "2", "file")


def test_a_worksheet_may_have_factors_beyond_its_levels():
    [trace] = traces_of("Frequency (MHz),AF (dB/m),Level (dBuV/m)\n20,14,\n30,14,20\n40,15,21\n")
    assert trace.level.tolist() == [20, 21]


def test_bins_in_rows_are_known_in_megahertz_too():
    with pytest.raises(verifier.InputError, match="two frequencies"):
        traces_of("30.0 32.0 -20 -21 -22\n32.0 34.0 -20 -21 -22\n", frequency_unit="MHz")


@pytest.mark.parametrize(
    ("head", "said"),
    [
        ("MHz;S21 lin mag", "ratios"),
        ("MHz;Attenuation (dB/m)", "whole cable"),
        ("Impedance;75 ohm\nMHz;Loss (dB)", "75 ohm"),
    ],
)
def test_a_loss_that_is_not_this_cables_in_decibels_is_refused(head, said):
    with pytest.raises(verifier.InputError, match=said):
        read_table(f"{head}\n30;0.9\n40;0.8\n".encode(), "file", role="loss")
