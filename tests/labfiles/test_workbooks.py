import json
import random

import pytest

import verifier
from tests.labfiles.workbooks import ERROR, WRITERS, ods, patched, xls, xlsx
from tests.support import messages, record, write
from verifier.labfiles.tables import read_table
from verifier.labfiles.traces import choose_trace, read_traces

HEADINGS = ["Frequency (MHz)", "Level (dBuV/m)"]
SCAN = [HEADINGS, [30, 10.5], [40.125, 12.125], [1000, 11]]
OTHER = [HEADINGS, [30, 1], [1000, 2]]
each_format = pytest.mark.parametrize("saved", WRITERS, ids=lambda writer: writer.__name__)


@each_format
def test_a_scan_is_read_from_the_only_sheet_with_numbers(saved):
    [trace] = read_traces(saved({"Notes": [["Synthetic"]], "Scan": SCAN}), "file")
    assert (trace.frequency_mhz.tolist(), trace.level.tolist()) == ([30, 40.125, 1000], [10.5, 12.125, 11])
    assert (trace.unit, trace.sheet) == ("dBuV/m", "Scan")


@each_format
def test_one_of_several_sheets_must_be_named(saved):
    content = saved({"Limit": OTHER, "Scan": SCAN})
    assert read_traces(content, "file", sheet="scan ")[0].level.max() == 12.125
    with pytest.raises(verifier.InputError, match="'Limit' and 'Scan' all hold numbers"):
        read_traces(content, "file")
    with pytest.raises(verifier.InputError, match="No sheet is named '2'"):
        read_traces(content, "file", sheet="2")


@each_format
def test_a_hidden_sheet_is_taken_only_by_name(saved):
    assert read_traces(saved({"Scan": SCAN, "raw": OTHER}, hidden=["raw"]), "file")[0].sheet == "Scan"
    content = saved({"Notes": [["Synthetic"]], "raw": OTHER}, hidden=["raw"])
    assert read_traces(content, "file", sheet="raw")[0].level.tolist() == [1, 2]
    with pytest.raises(verifier.InputError, match="hidden 'raw'"):
        read_traces(content, "file")


@each_format
@pytest.mark.parametrize("place", [1, 2, 4])
@pytest.mark.parametrize("row", [["=1+1", "=2+2"], [55, "=2+2"], ["=1+1", 70]])
def test_a_formula_that_was_never_calculated_is_refused(saved, row, place):
    with pytest.raises(verifier.InputError, match="recalculate"):
        read_traces(saved({"Scan": [*SCAN[:place], row, *SCAN[place:]]}), "file")


@each_format
def test_an_error_is_not_an_empty_cell(saved):
    rows = [["MHz", "Peak (dBuV)", "QP (dBuV)"], [30, ERROR, 1], [40, 20, 2], [50, 21, 3]]
    with pytest.raises(verifier.InputError, match=r"file:2: .*'#(N/A|ERROR)' is not a number"):
        read_traces(saved({"Scan": rows}), "file")


@each_format
def test_formulas_beside_the_levels_do_no_harm(saved):
    rows = [[*HEADINGS, "Margin (dB)"], [30, 10, "=34-10"], [40, 11, "=34-11"]]
    assert choose_trace(read_traces(saved({"Scan": rows}), "file"), None, "file").level.tolist() == [10, 11]


@each_format
def test_a_reading_does_not_stand_in_for_a_level_of_formulas(saved):
    rows = [["MHz", "Reading (dBuV)", "Level (dBuV/m)"], [30, 10, "=10+14"], [40, 11, "=11+14"]]
    traces = read_traces(saved({"Scan": rows}), "file")
    assert choose_trace(traces, "Reading", "file").level.tolist() == [10, 11]
    with pytest.raises(verifier.InputError, match="recalculate"):
        choose_trace(traces, None, "file")


def factors(first, second):
    """With the results that a program has stored."""
    content = xlsx({"AF": [["MHz", "AF (dB/m)"], [30, 101], [40, 102]]})
    return patched(
        content, (b"<v>101</v>", b"<f>A2</f><v>%d</v>" % first), (b"<v>102</v>", b"<f>A3</f><v>%d</v>" % second)
    )


def test_the_zero_that_a_script_stores_is_no_result():
    with pytest.raises(verifier.InputError, match="recalculate"):
        read_table(factors(0, 0), "file", role="factor")
    with pytest.raises(verifier.InputError, match="recalculate"):
        read_table(patched(factors(0, 0), (b'fullCalcOnLoad="1"', b"")), "file", role="factor")


def test_a_zero_among_calculated_results_is_one():
    assert read_table(patched(factors(0, 7), (b'fullCalcOnLoad="1"', b"")), "file").db.tolist() == [0, 7]


@pytest.mark.parametrize(
    "content",
    [
        patched(xlsx({"Scan": SCAN}), (b'<c r="B4"', b'<c r="XFD1048576"')),
        patched(xlsx({"Scan": SCAN}), (b'<c r="B4"', b'<c r="Z1048576"')),
        patched(ods({"Scan": SCAN}), (b"<table:table-row>", b'<table:table-row table:number-rows-repeated="9000000">')),
        xls({"Scan": [*SCAN, *[[]] * 65_000, [None] * 255 + [1]]}),
    ],
    ids=["far corner", "far row", "repeated rows", "xls"],
)
def test_a_cell_far_away_is_refused_before_memory_is_reserved(content):
    with pytest.raises(verifier.InputError, match="stray cell"):
        read_traces(content, "file")


@each_format
def test_a_damaged_workbook_is_refused_or_read(saved):
    content, chance = saved({"Scan": SCAN}), random.Random(0)
    with pytest.raises(verifier.InputError, match="not a whole"):
        read_traces(content[: len(content) // 4], "file")
    for _ in range(40):
        damaged = bytearray(content)
        damaged[chance.randrange(8, len(content) // 2)] = chance.randrange(256)
        try:
            assert read_traces(bytes(damaged), "file")
        except verifier.InputError as error:
            assert str(error).startswith("file")


def test_a_text_file_has_no_sheet():
    with pytest.raises(verifier.InputError, match="no workbook"):
        read_traces(b"MHz,dBuV\n30,1\n", "file", sheet="Scan")


def test_the_audit_and_the_commands_name_the_sheet(pack, run):
    write("book.xlsx", xlsx({"Scan": SCAN, "Mast": [["MHz", "Loss (dB)"], [30, 1], [1000, 2]]}))
    changes = {
        "runs.LH.trace": {"file": "book.xlsx", "sheet": "Scan"},
        "cables": [{"id": "C", "loss": {"file": "book.xlsx", "sheet": "Mast"}}],
    }
    said = messages(verifier.verify(record(changes), pack), "integrity")
    assert "sheet 'Scan'" in said and "sheet 'Mast'" in said
    assert "sheet 'Scan'" in run("j551-record", "trace", "book.xlsx", "--sheet", "Scan").out
    assert json.loads(run("j551-record", "table", "book.xlsx", "--sheet", "Mast", "--format", "json").out)["db"] == [
        1,
        2,
    ]
