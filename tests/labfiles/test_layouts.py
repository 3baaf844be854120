import pytest

import verifier
from tests.labfiles.samples import TRACES, rows
from tests.support import messages, record, write
from verifier.labfiles.traces import choose_trace, read_traces

SAVED = {
    "as it is": lambda text: text.encode(),
    "UTF-16 with CRLF": lambda text: text.replace("\0", "").replace("\n", "\r\n").encode("utf-16"),
    "cp1252 with CR CR LF": lambda text: text.replace("\n", "\r\r\n").encode("cp1252"),
    "a bus prefix": lambda text: f"#41234{text}".encode(),
    "a mark and empty rows": lambda text: text.replace("\n", "\n\n").encode("utf-8-sig"),
}


@pytest.mark.parametrize("saved", SAVED)
@pytest.mark.parametrize("layout", TRACES)
def test_points_and_header_are_read(layout, saved):
    text, stated = TRACES[layout]
    [trace] = read_traces(SAVED[saved](text), "file")
    assert (trace.frequency_mhz.tolist(), trace.level.tolist()) == ([30, 40, 50], [10.5, 12.25, 11])
    assert (trace.unit, *trace.header[:4]) == stated


@pytest.mark.parametrize("layout", sorted(TRACES.keys() - {"Rigol DSA"}))
def test_a_file_cut_short_is_refused(layout):
    text = TRACES[layout][0]
    with pytest.raises(verifier.InputError, match="cut short"):
        read_traces(text[: text.rfind("\n", 0, text.rindex("50000000")) + 1].encode(), "file")


def test_a_unit_that_contradicts_the_file_is_refused():
    with pytest.raises(verifier.InputError, match="dBuV, which contradicts"):
        read_traces(TRACES["R&S receiver"][0].encode(), "file", "dBm")


def test_a_partly_filled_trace_is_refused():
    with pytest.raises(verifier.InputError, match=r"-893\.01 at 40 MHz"):
        read_traces(TRACES["Keysight swept"][0].replace("12.25", "-893.01").encode(), "file")


def test_a_zero_span_trace_is_refused():
    with pytest.raises(verifier.InputError, match="not a frequency"):
        read_traces(TRACES["R&S receiver"][0].replace("x-Unit;Hz", "x-Unit;s").encode(), "file")


def test_one_of_several_traces_must_be_named():
    blocks = "".join(
        f"TRACE {n}:\nDetector;{name};\nValues;3;\n{rows('{};{};')}" for n, name in ((1, "MAX PEAK"), (3, "AVERAGE"))
    )
    traces = read_traces(f"Type;Model;\ny-Unit;dBuV;\n{blocks}".encode(), "file")
    assert [choose_trace(traces, which, "file").header.detector for which in ("3", "trace 1")] == ["average", "peak"]
    for which in (None, "2"):
        with pytest.raises(verifier.InputError, match="'Trace 1' and 'Trace 3'"):
            choose_trace(traces, which, "file")


def test_a_header_that_contradicts_the_record_shows_both(pack, tmp_path):
    write(tmp_path / "t.dat", TRACES["R&S analyzer"][0])
    audit = verifier.verify(record({"runs.LH.trace": {"file": "t.dat"}}), pack, data_root=tmp_path)
    assert audit.clause("integrity").outcome == "review"
    assert all(text in messages(audit, "integrity") for text in ("120 kHz", "100 kHz", "is peak", "quasi_peak"))


@pytest.mark.parametrize("repeated", [False, True])
def test_final_results_of_two_traces_are_told_apart(repeated):
    values = "Values;2;\n1;45000000;40.5;6.5\n2;45000000;20.5;-13.5\n"
    first, second = "TRACE 1 FINAL:\nFinal Detector;QUASI PEAK;\n", "TRACE 2 FINAL:\nFinal Detector;AVERAGE;\n"
    traces = read_traces(f"Type;Model;\ny-Unit;dBuV;\n{first}{values * repeated}{second}{values}".encode(), "file")
    assert [(trace.header.detector, *trace.level) for trace in traces] == [("quasi_peak", 40.5), ("average", 20.5)]
    assert choose_trace(traces, None, "file", finals=True) is traces[0]


@pytest.mark.parametrize("note", [",checked", ",,7"])
def test_a_note_beside_an_instruments_data_is_passed_over(note):
    text = TRACES["Keysight EMI"][0].replace("12.25", f"12.25{note}")
    assert read_traces(text.encode(), "file")[0].level.tolist() == [10.5, 12.25, 11]


@pytest.mark.parametrize("note", [",25", ",,overload"])
def test_what_may_belong_to_a_level_is_no_note(note):
    with pytest.raises(verifier.InputError, match="cells, where 2"):
        read_traces(TRACES["Keysight EMI"][0].replace("12.25", f"12{note}").encode(), "file")


def test_an_anritsu_file_may_have_its_cells_in_quotes():
    lines = TRACES["Anritsu"][0].splitlines()
    text = "\n".join(",".join(f'"{cell}"' for cell in line.split(",")) for line in lines)
    [trace] = read_traces(text.encode(), "file")
    assert (trace.unit, trace.header.bandwidth_khz, trace.level.tolist()) == ("dBm", 100, [10.5, 12.25, 11])
