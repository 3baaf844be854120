import math

import pytest

import verifier
from tests.support import record, write
from verifier.labfiles.tables import read_table
from verifier.labfiles.traces import read_traces
from verifier.record.session import load_session

TWO_DISTANCES = b"Maker,,\nf [MHz],Antenna Factor [dB/m],\n,3m,10m\n30,18,19\n1000,,24\n"
GAIN_FIRST = b"Frequency (MHz),Gain (dBi),AFE (dB/m)\n30,-18,18\n1000,6,24\n"


@pytest.mark.parametrize(("column", "values"), [("3m", [18]), ("10 m", [19, 24]), ("3", [19, 24])])
def test_a_column_is_named_by_heading_or_number(column, values):
    assert read_table(TWO_DISTANCES, "file", column).db.tolist() == values


def test_the_factor_is_not_taken_from_the_gain_column():
    table = read_table(GAIN_FIRST, "file", role="factor")
    assert (table.db.tolist(), table.column) == ([18, 24], "column 3 ('AFE (dB/m)')")


@pytest.mark.parametrize(
    ("content", "role", "cause"),
    [
        (TWO_DISTANCES, "factor", "Several columns"),
        (b"MHz,Gain (dBi)\n30,-18\n40,-12\n", "factor", "no column holds an antenna factor"),
        (b"MHz,Level (dBm)\n30,-18\n40,-12\n", "loss", "Is this a trace"),
        (b"MHz,AF (1/m)\n30,8\n40,9\n", "factor", "is in 1/m"),
        (b"MHz,AF (dB/m),Other\n30,?,1\n40,?,2\n", "factor", "does not hold numbers"),
        (b"# MHz S DB R 50\n30 -20 0\n", "loss", "two-port"),
    ],
)
def test_a_doubtful_table_is_refused(content, role, cause):
    with pytest.raises(verifier.InputError, match=cause):
        read_table(content, "file", role=role)


@pytest.mark.parametrize(
    "text",
    [
        "! made by hand\n  # HZ S RI R 50\n100000000 0 0 0.06 0.08 1 0 0 0\n",
        "# mhz s db r 50\n100 -30 0 -20 45 -1 0 -30 0 ! a remark\n",
        "# S R 50\n0.1 0 0 0.1 45 1 0 0 0\n0.1 1 0.5 10 0.3\n",
        "[Version] 2.0\n# kHz S MA R 50\n[Two-Port Data Order] 12_21\n[Network Data]\n"
        "100000 0 0 1 0 0.1 45 0 0\n[End]\n",
        "! DATA Freq,S21\n! FREQ UNIT Hz\n! DATA UNIT dB\nBEGIN\n100000000,-20\nEND\n",
    ],
)
def test_s21_keeps_its_sign_until_it_is_a_loss(text, tmp_path):
    table = read_table(text.encode(), "file")
    assert (table.frequency_mhz.tolist(), table.db.tolist()) == ([100], [pytest.approx(-20)])
    write(tmp_path / "cable", text)
    loaded = load_session(record({"cables": [{"id": "C", "loss": {"file": "cable"}}]}), tmp_path)
    assert loaded.tables["/cables/0/loss"].db.tolist() == [pytest.approx(20)]


KEYSIGHT = (
    'Amplitude Correction\n"Synthetic"\n""\nA.01,N0000\n503 EMC ,01\nFrequency Unit,MHz\nAntenna Unit,{}\n'
    "Frequency Interpolation,Logarithmic\nDATA\n10,{}\n1000,{}\n"
)
TRANSDUCER = (
    "sep=;\nType;RS_TransducerFactor;\nXAxisScaling;LOG\nYAxisUnit;LEVEL_DB\nNoOfPoints;2\n10000000;1\n1000000000;5\n"
)


@pytest.mark.parametrize("text", [KEYSIGHT.format("None", 1, 5), TRANSDUCER])
@pytest.mark.parametrize(("stated", "loss"), [({}, 3), ({"interpolation": "linear"}, 1 + 4 * 90 / 990)])
def test_a_correction_file_is_interpolated_as_it_says(text, stated, loss, pack, tmp_path):
    write(tmp_path / "c", text)
    changes = {"cables.C1.loss": {"file": "c", **stated}, "runs.LH.trace.at": {100: 40}}
    audit = verifier.verify(record(changes, "reading_car"), pack, data_root=tmp_path)
    allowed = 34 + 15.13 * math.log10(100 / 75) - 2
    assert audit.clause("6.2.1.1").margin_db == pytest.approx(allowed - (40 + 12 + loss), abs=1e-3)


def test_a_correction_that_undoes_a_gain_is_that_gain(tmp_path):
    write(tmp_path / "c", KEYSIGHT.format("None", -20, -19))
    loaded = load_session(record({"preamplifiers": [{"id": "P", "gain": {"file": "c"}}]}), tmp_path)
    assert loaded.tables["/preamplifiers/0/gain"].db.tolist() == [20, 19]


@pytest.mark.parametrize(
    "text", [KEYSIGHT.format("dBuV/m", 18, 24), "MHz,AF (dBuV/m)\n10,18\n1000,24\n", "MHz,dBuV/m\n10,18\n1000,24\n"]
)
def test_a_factor_may_be_labelled_as_field_strength(text):
    assert read_table(text.encode(), "file", role="factor").db.tolist() == [18, 24]
    with pytest.raises(verifier.InputError):
        read_table(text.encode(), "file", role="loss")


@pytest.mark.parametrize(
    "text",
    [
        "Freq(Hz),S21(DB),S21(DEG)\n100000000,-20,45\n",
        "Frequency (MHz);Angle (°);Magnitude (dB)\n100;45;-20\n",
        "! DATA Freq,S21\n! FREQ UNIT Hz\n! DATA UNIT dB,Deg\nBEGIN\n100000000,-20,45\nEND\n",
        "! DATA Freq,S11\n! FREQ UNIT Hz\n! DATA UNIT dB\nBEGIN\n100000000,-35\nEND\n"
        "! DATA Freq,S21\n! FREQ UNIT Hz\n! DATA UNIT dB\nBEGIN\n100000000,-20\nEND\n",
        "#\n0.1 0 0 0.1 45 1 0 0 0\n",
        "# MHz S DB R 5.0e+01\n100 -30 0 -20 45\n -1 0 -30 0\n",
        "[Version] 2.0\n# MHz S DB R 75\n[Reference]\n50\n50\n[Matrix Format] Upper\n[Two-Port Data Order] 12_21\n"
        "[Network Data]\n100\n-30 0 -20\n45 -30 0\n[Noise Data]\n200 1 1 1 1\n[End]\n",
    ],
)
def test_the_decibels_of_s21_are_found(text):
    table = read_table(text.encode(), "file", role="loss")
    assert (table.frequency_mhz.tolist(), table.db.tolist()) == ([100], [pytest.approx(-20)])


@pytest.mark.parametrize(
    ("text", "role", "cause"),
    [
        (KEYSIGHT.format("dBuA/m", 1, 5), "factor", "dBuA/m"),
        (TRANSDUCER.replace("Points;2", "Points;3"), "loss", "cut short"),
        ("MHz,Level (dBuV/m)\n30,18\n1000,24\n", "factor", "Is this a trace"),
        ("Freq(Hz),S21(REAL),S21(IMAG)\n100000000,0.5,0.5\n", "loss", "no column holds"),
        ("# MHz S DB R 75\n100 -30 0 -20 45 -1 0 -30 0\n", None, "75 ohm"),
        (
            "[Version] 2.0\n# MHz S DB\n[Reference] 50 75\n[Network Data]\n100 -30 0 -20 45 -1 0 -30 0\n",
            "loss",
            "75 ohm",
        ),
        ("# MHz S DB R 50\n30 -20 0\n40 -21 0\n50 -22 0\n", "loss", "two-port"),
        ("# MHz S DB R 50\n30 1 0 1 0 1 0 1 0\n" + "1 0 1 0 1 0 1 0\n" * 3, "loss", "two-port"),
        ("[Version] 2.0\n# MHz S DB\n[Number of Ports] 4\n[Network Data]\n30 1 0 1 0 1 0 1 0\n", "loss", "two-port"),
    ],
)
def test_a_table_that_is_something_else_is_refused(text, role, cause):
    with pytest.raises(verifier.InputError, match=cause):
        read_table(text.encode(), "file", role=role)


def test_a_correction_file_is_no_trace():
    with pytest.raises(verifier.InputError, match="not a trace"):
        read_traces(KEYSIGHT.format("dBuV/m", 18, 24).encode(), "file")
