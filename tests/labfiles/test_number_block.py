"""The quick way of reading numbers must never give what the slow way would not."""

import random

import pytest

import verifier
from verifier.labfiles import number_block, text_sheet
from verifier.labfiles.traces import read_traces


def outcome(content):
    try:
        return [(trace.frequency_mhz.tolist(), trace.level.tolist()) for trace in read_traces(content, "file")]
    except verifier.InputError as error:
        return str(error)


@pytest.mark.parametrize("row", ["{};{}\n", "{};{};\r\n", "{}\t{}\n", "{},{}\n", "{} {}\n"])
@pytest.mark.parametrize("mark", ".,")
def test_both_ways_agree_on_damaged_files(row, mark, monkeypatch):
    chance = random.Random(0)
    monkeypatch.setattr(number_block, "_LINES_AT_ONCE", 2)
    for _ in range(60):
        digits = chance.choice([0, 2, 3])
        numbers = [(f"{30 + index * 1.25:.3f}", f"{chance.uniform(-9, 30):.{digits}f}") for index in range(5)]
        body = list("".join(row.format(*(number.replace(".", mark) for number in pair)) for pair in numbers))
        for _ in range(chance.randrange(3)):
            place = chance.randrange(len(body))
            body[place : place + chance.randrange(2)] = chance.choice(["", *";,.\n -e0\t"])
        content = (row.format("MHz", "dBuV") + "".join(body)).encode()
        quick = outcome(content)
        with monkeypatch.context() as slowly:
            slowly.setattr(text_sheet, "read_number_block", lambda *_: None)
            assert outcome(content) == quick, content


def test_a_damaged_row_in_a_long_file_is_named():
    lines = ["MHz;dBuV", *(f"{30 + index / 20:.2f};10,5".replace(".", ",") for index in range(2000))]
    lines[1234] = "91,65;1O,5"
    assert outcome("\r\n".join(lines).encode()) == "file:1235: Column 2: '1O,5' is not a number."
