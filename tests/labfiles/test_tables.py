import pytest

import verifier
from tests.support import record, write
from verifier.labfiles.tables import read_table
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
