import pytest

import verifier
from tests.labfiles.workbooks import xlsx
from verifier.labfiles.traces import choose_trace, read_traces


def workbook(*sheets):
    return xlsx({f"Sheet{number}": rows for number, rows in enumerate(sheets, 1)})


@pytest.mark.parametrize(
    "content",
    [
        "Frequency (MHz),Level (dBuV/m)\n30,10.5\n1000,12.25\n",
        "Messung 7\n\nf [MHz];Pegel [dB(µV/m)]\n30;10,5\n;\n1.000;12,25\n",
        "sep=;\nFreq in kHz;dBµV/m\n30000;10,5\n1000000;12,25",
        "Frequency\tLevel\nHz\tdBuV/m\n30.000.000\t10,5\n1.000.000.000\t12,25\n",
        'Frequency (Hz),Level (dBuV/m)\n"30,000,000",10.5\n"1,000,000,000",12.25\n',
        "Level (dBuV/m),Frequency (GHz)\n10.5,0.03\n12.25,1\n",
        "No.,Frequency (MHz),Level (dBuV/m),Limit (dBuV/m),Margin (dB)\n1,30,10.5,34,23.5\n"
        "2,1000,12.25,45,32.75\nEnd of list\n",
        "30 MHz,10.5 dBuV/m\n1 GHz,12.25 dBuV/m\n",
        "# Frequency (MHz)  Level (dBuV/m)\n  30   10.5\n1000   12.25\n",
        "Frequency unit: MHz\nLevel unit: dBuV/m\nRef level,80,dBm\n30,10.5\n1000,12.25\n",
        "Frequency (MHz);Level (dBuV/m)\n30;10,5\n1 000;12,25\n",
        "Frequency (MHz),Level (dBμV/m)\n30,10.5\n1000,12.25\n".encode("gbk"),
        workbook(
            [["Notes"]], [["Title"], [], [None, "f (MHz)", "E (dBµV/m)"], [None, 30, 10.5], [None, "1000", "12.25"]]
        ),
    ],
    ids=lambda content: repr(content[:24]),
)
def test_headings_and_units_wherever_people_put_them(content):
    [trace] = read_traces(content.encode() if isinstance(content, str) else content, "file")
    assert (trace.unit, trace.frequency_mhz.tolist(), trace.level.tolist()) == ("dBuV/m", [30, 1000], [10.5, 12.25])


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("30,10\n40,11\n", "does not state its frequency unit"),
        ("MHz,dBuV\n30,10\n40,n/a\n50,11\n", "file:3: Column 2: 'n/a' is not a number"),
        ("MHz,dBuV\n30,10\n4O,70\n50,11\n", "file:3: '4O,70' interrupts"),
        ("MHz,dBuV\n30,10\n40,11\n5O,70\n", "file:4: '5O' is not a number"),
        ("MHz,dBuV\nabout 30,70\n40,11\n50,10\n", "file:2: 'about 30' is not a number"),
        ("MHz,dBuV\n30,10\n40,11\nn/a,70\n", "file:4: 'n/a' is not a number"),
        ("MHz,dBuV\n30,10\n40,11\n50,", "cut short"),
        ("MHz,dBuV\n30,10,5\n40,11,5\n", "decimal commas"),
        ("MHz\tdBuV\n30,250\t10\n40,500\t11\n", "ambiguous: 30250 or 30.25"),
        ("MHz,Level (dBuV),Ambient (dBuV)\n30,<10,1\n40,60,1\n50,<10,1\n", "'<10' is not a number"),
        ("MHz,Level [dBm / Hz]\n30,10\n40,11\n", "'dBm / Hz'"),
        ("MHz,dBmV\n30,10\n40,11\n", "'dBmV'"),
        ("MHz,Level (W)\n30,1e-9\n40,1e-9\n", "'W'"),
        ("MHz,dBuV\n30000000,10\n40000000,11\n", "no radio frequency"),
        ("Frequency (MHz),Antenna factor (dB/m)\n30,10\n40,11\n", "correction table"),
        ("Dear colleague,\nhere is the scan.\n", "No table"),
        (b"PK\x03\x04 and no more", "not a whole XLSX"),
        (workbook([[30, 1]], [[30, 2]]), "all hold numbers"),
    ],
    ids=lambda value: repr(value[:24]),
)
def test_what_could_be_misread_is_refused(content, cause):
    with pytest.raises(verifier.InputError) as caught:
        read_traces(content.encode() if isinstance(content, str) else content, "file")
    assert cause in str(caught.value)


def test_a_level_unit_is_never_guessed():
    assert [trace.unit for trace in read_traces(b"30000000,-90,-91\n40000000,-92,-93\n", "file", None, "Hz")] == [
        None,
        None,
    ]


def test_a_heading_names_its_detector():
    traces = read_traces(b"MHz,Peak (dBuV),QP (dBuV)\n30,20,10\n40,21,11\n", "file")
    assert [trace.header.detector for trace in traces] == ["peak", "quasi_peak"]


@pytest.mark.parametrize(
    "unit", ["dBuV / m", "dB uV /m", "dBuV per m", "dBuV m-1", "dBµV/meter", "dB re 1 µV/m", "dB(µV)/m"]
)
def test_a_field_strength_is_not_taken_for_a_reading(unit):
    assert read_traces(f"Frequency [MHz],Corr. Level [{unit}]\n30,10\n".encode(), "file")[0].unit == "dBuV/m"


def test_a_dash_is_an_empty_cell():
    traces = read_traces(b"MHz,Peak (dBuV),QP (dBuV)\n30,20,-\n40,21,11\n50,22,-\n", "file")
    assert [trace.level.tolist() for trace in traces] == [[20, 21, 22], [11]]


def test_a_detector_column_parts_the_rows():
    traces = read_traces(b"MHz,dBuV,Detector\n30,20,PK\n30,11,QP\n50,22,PK\n", "file")
    assert [(trace.header.detector, *trace.level) for trace in traces] == [("peak", 20, 22), ("quasi_peak", 11)]


def test_the_column_beside_an_empty_one_must_be_named():
    traces = read_traces(b"MHz,Level (dBuV),Ambient (dBuV)\n30,,1\n40,,2\n", "file")
    assert choose_trace(traces, "Ambient", "file") is traces[0]
    with pytest.raises(verifier.InputError, match="is empty"):
        choose_trace(traces, None, "file")
