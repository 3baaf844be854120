import pytest

import verifier
from tests.labfiles.samples import TRACES, rows
from verifier.labfiles.traces import choose_trace, read_traces

VALUES = "y-Unit;dBuV;\nValues;3;\n" + rows("{};{};")


def header_of(text, **options):
    return read_traces(text.encode(), "file", **options)[0].header


def with_line(layout, line):
    first, rest = TRACES[layout][0].split("\n", 1)
    return f"{first}\n{line}\n{rest}"


def scan_table(*ranges):
    return "Type;Model;\n" + "".join(
        f"Scan {number}:\nStart;{start}000000;Hz\nStop;{stop}000000;Hz\n{settings}\n"
        for number, (start, stop, settings) in enumerate(ranges, 1)
    )


@pytest.mark.parametrize(
    ("layout", "line", "key", "value"),
    [
        ("R&S receiver", "Level Offset;-20,5;dB", "level_offset_db", -20.5),
        ("R&S receiver", "RF Input;1;", "input_impedance_ohm", None),
        ("R&S receiver", "Overload;ON;", "overload", True),
        ("R&S receiver", "Overload;OFF;", "overload", False),
        ("R&S receiver", "Status;IF OVLD;", "overload", True),
        ("R&S receiver", "Filter Type;Normal (3dB);", "filter_width_db", 3),
        ("R&S receiver", "Filter Type;NORMAL;", "filter_width_db", 3),
        ("Rigol RSA", "Trace Math,3", "trace_arithmetic", True),
        ("Tektronix spectrum", "[Parameters]\nExternal Gain Value,20,dB", "external_gain_db", 20),
        ("FPH", "Ref Offset;10;dB;", "level_offset_db", 10),
        ("FPH", "Frequency Offset;10;Hz;", "level_offset_db", None),
        ("FPH", "RF Input;75 Ω;;", "input_impedance_ohm", 75),
        ("FPH", "Trace Math;Trace - Memory;;", "trace_arithmetic", True),
        ("FPH", "Primary Transducer;- - -;;", "transducer_on", False),
        ("Keysight swept", "External Gain,20", "external_gain_db", 20),
        ("Keysight swept", "Trace Math,Power Diff,Off", "trace_arithmetic", False),
        ("Keysight swept", "Trace Math,Off,Log Offset", "trace_arithmetic", True),
        ("Keysight swept", "Normalize,On", "normalized", True),
        ("Keysight swept", "RBW Filter BW,3dB", "filter_width_db", 3),
        ("Keysight swept", "Average Type,LogPower(Video)", "log_power_averaging", True),
        ("Keysight EMI", "Ref Level Offset,-10 dB", "level_offset_db", -10),
        ("Keysight EMI", "Input Z Correction,75 ohm", "input_impedance_ohm", 75),
        ("handheld", "Ref,106dBuV,Ref Offset,6.000000", "level_offset_db", 6),
        ("FieldFox", "! External Gain 20 dB", "external_gain_db", 20),
        ("Rigol RSA", "Trace Math,5\nTrace Math Offset,0", "trace_arithmetic", None),
        ("Rigol RSA", "Trace Math,2\nTrace Math Offset,-20", "trace_arithmetic", True),
        ("Siglent", "Impedance,75", "input_impedance_ohm", 75),
        ("Siglent", "Ref Offset,+3.0E+00", "level_offset_db", 3),
        ("Anritsu", "REFERENCE_LEVEL_OFFSET,-6.000000", "level_offset_db", -6),
    ],
)
def test_what_changes_the_levels_is_read(layout, line, key, value):
    assert getattr(header_of(with_line(layout, line)), key) == value


@pytest.mark.parametrize(
    "text",
    [
        "# RBW: 120 kHz\n# Level offset = -20 dB\n# Frequency (MHz)  Level (dBuV)\n30 10\n40 11\n",
        "RBW 120 kHz\nLevel offset -20 dB\nMHz dBuV\n30 10\n40 11\n",
        ";RBW:;120;kHz;Offset (dB):;-20\n;MHz;dBuV\n;30;10\n;40;11\n",
        "RBW=120000\nMHz,dBuV\n30,10\n40,11\nRef Offset: -20 dB\n",
    ],
)
def test_settings_around_a_plain_table(text):
    header = header_of(text)
    assert (header.bandwidth_khz, header.level_offset_db) == (120, -20)


def test_a_range_without_a_point_does_not_count():
    text = scan_table((1, 30, "RBW;9000;Hz"), (30, 50, "RBW;120000;Hz"), (50, 90, "RBW;1000000;Hz")) + VALUES
    header = header_of(text)
    assert [part[:2] for part in header.ranges] == [(30, 50)]
    assert (header.bandwidth_khz, header.mixed_bandwidths) == (120, False)


def test_each_range_has_its_own_settings():
    text = scan_table((25, 45, "Sweep time;2;s\nDetector;RMS;"), (45, 55, "Sweep time;0.1;s\nDetector;MAXPEAK;"))
    header = header_of(text + "TRACE 1:\n" + VALUES)
    assert [(part.detector, part.scan_time_ms_per_mhz) for part in header.ranges] == [("rms", 100), ("peak", 10)]
    assert (header.detector, header.scan_time_ms_per_mhz, header.sweep_time_s) == (None, 10, 2.1)


def test_neither_the_detector_of_a_range_nor_that_of_its_trace_is_dropped():
    header = header_of(scan_table((25, 55, "Detector;QUASIPEAK;")) + "TRACE 1:\nDetector;RMS;\n" + VALUES)
    assert [part.detector for part in header.ranges] == ["quasi_peak", "rms"]


def test_a_step_in_percent_is_taken_where_it_is_widest():
    assert header_of(scan_table((30, 50, "Step;1;%\nMeas Time;0,5;s")) + VALUES).step_khz == 500


def test_keysight_lists_its_ranges_in_rows():
    text = TRACES["Keysight EMI"][0].replace("RBW, Scan Points", "RBW, Scan Points, Dwell Time")
    header = header_of(text.replace("30000000,50000000,9000,3", "29e6,45e6,9000,2,0.01\n45e6,51e6,120000,1,1"))
    assert [(part.bandwidth_khz, part.dwell_ms) for part in header.ranges] == [(9, 10), (120, 1000)]


def test_the_traces_of_several_windows_can_be_told_apart():
    def window(number, x_unit, detector):
        return f"Window;{number};Sweep\nx-Unit;{x_unit};\nTrace;1;\nDetector;{detector};\n{VALUES}"

    text = "Type;Model;\n" + window(1, "Hz", "MAXPEAK") + window(2, "Hz", "AVERAGE") + window(3, "s", "SAMPLE")
    traces = read_traces(text.encode(), "file")
    assert [trace.name for trace in traces] == ["Window 1, Trace 1", "Window 2, Trace 1"]
    assert all(choose_trace(traces, which, "file") is traces[1] for which in ("Window 2", "Window 2, Trace 1", "2"))
    with pytest.raises(verifier.InputError, match="just one"):
        choose_trace(traces, "Trace 1", "file")


def test_a_setting_right_above_bare_units_is_not_lost():
    assert header_of("Overload,Yes\nMHz,dBuV\n30,10\n40,11\n").overload


@pytest.mark.parametrize(
    ("title", "heading", "found"),
    [
        ("Detector: RMS", "Peak", [("peak", None), ("rms", None)]),
        ("Synthetic", "QP 9 kHz", [("quasi_peak", 9)]),
        ("Synthetic", "Level 150 kHz to 1 GHz", [(None, None)]),
    ],
)
def test_neither_heading_nor_title_is_dropped(title, heading, found):
    header = header_of(f"{title}\nFrequency (MHz);{heading} (dBuV)\n30;10\n40;11\n")
    assert [(part.detector, part.bandwidth_khz) for part in header.ranges] == found


@pytest.mark.parametrize(("averaging", "detector"), [("Power(RMS)", "rms"), ("Voltage", "average")])
def test_an_average_of_power_is_rms(averaging, detector):
    text = with_line("Keysight swept", f"Average Type,{averaging}").replace("Normal,Peak", "Normal,Average")
    assert header_of(text).detector == detector


def test_only_the_filters_of_ranges_with_points_count():
    used, unused = "Filter Type;CISPR (6dB);", "Filter Type;NORMAL;"
    assert header_of(scan_table((30, 50, used), (60, 70, unused)) + VALUES).filter_width_db == 6


def test_what_stands_behind_the_last_values_is_not_lost():
    assert header_of(TRACES["R&S receiver"][0] + "Overload;ON;\n").overload
