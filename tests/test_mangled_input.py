"""Whatever is fed to a parser, the answer is a result or our own error."""

import contextlib
import json
import re

import jiter
import numpy as np
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import verifier
from tests.labfiles.samples import TRACES
from tests.labfiles.test_tables import GAIN_FIRST, TWO_DISTANCES
from tests.support import ROOT, record, small_pack, write
from verifier.editor_tools.formatter import formatted
from verifier.labfiles.tables import read_table
from verifier.labfiles.traces import read_traces
from verifier.language.syntax import Source
from verifier.record.json_columns import parse_with_columns

PIECES = [*",;:\"'\n\t {}[]()#!&*-+.e0\0\\µ", "1e999", "NaN", "null", "true", "0", "9" * 30, "dB", "MHz", "Values", "²"]
FILES = [text for text, _ in TRACES.values()] + [
    GAIN_FIRST.decode(),
    TWO_DISTANCES.decode(),
    "# MHz S RI R 50\n30 0 0 1 0 1 0 0 0\n",
]
RULES = (ROOT / "tests" / "language" / "every_construct.rules").read_text(encoding="utf-8")
COLUMNS = json.dumps(
    {
        "runs": [{"trace": {"frequency_mhz": [30, 40.5], "level": level}} for level in ([1, -2.5], [True, 0])],
        "notes": '"level": [3]',
        "loss": {"frequency_mhz": [30]},
        "extra": {"trace": {"level": [4]}, 'a"level': [5]},
    }
)
ODD_VALUES = [None, True, -1, 0, 1e-300, 1e14, "", "x", "LH", [], [0], {}, [{}], {"file": "."}, "0001-01-01"]


@st.composite
def mangled(draw, texts, pieces=PIECES):
    tokens = re.findall(r"\w+|.", draw(st.sampled_from(texts)), re.DOTALL)
    random = draw(st.randoms(use_true_random=True))
    for _ in range(random.randint(1, 3)):
        start = random.randrange(len(tokens) + 1)
        tokens[start : start + random.choice([0, 1, 1, 1, 5, 500])] = random.choice(
            [[], [random.choice(pieces)], [random.choice(tokens or pieces)]]
        )
    return "".join(tokens)


def as_plain(data):
    """1 and 1.0 become alike, 1 and true do not."""
    return json.loads(
        json.dumps(data, default=np.ndarray.tolist), parse_int=number, parse_float=number, parse_constant=str
    )


def number(text):
    return ("number", float(text))


def ends_well(work):
    with contextlib.suppress(verifier.VerifierError):
        return work() is not None
    return True


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("mangled")


@settings(max_examples=1000)
@given(mangled(FILES))
def test_lab_files(text):
    assert ends_well(lambda: read_traces(text.encode(), "file", None, "Hz"))
    assert ends_well(lambda: read_table(text.encode(), "file"))


@settings(max_examples=150)
@given(mangled([json.dumps(record()), yaml.safe_dump(record())]))
def test_record_text(folder, pack, text):
    assert ends_well(lambda: verifier.verify(write(folder / "record", text), pack).to_json())


@settings(max_examples=1000)
@given(mangled([COLUMNS], [*PIECES, '"level":[', '"extra"']))
def test_cutting_out_columns_changes_no_data(text):
    try:
        found = parse_with_columns(text.encode())
    except ValueError:
        return
    whole = jiter.from_json(text.encode(), catch_duplicate_keys=True)
    assert as_plain(found) == as_plain(whole)


def test_only_traces_get_arrays():
    data = parse_with_columns(COLUMNS.encode())
    first, second = (run["trace"] for run in data["runs"])
    assert isinstance(first["level"], np.ndarray) and first["frequency_mhz"] is second["frequency_mhz"]
    assert second["level"][0] is True
    assert type(data["extra"]["trace"]["level"]) is type(data["loss"]["frequency_mhz"]) is list


@settings(max_examples=200)
@given(st.sampled_from(["reading_car", "broadcast_car", "prescan_car", "saw"]), st.randoms(use_true_random=True))
def test_record_values(pack, base, random):
    holder = data = record(base=base)
    while True:
        key = random.choice(list(holder) if isinstance(holder, dict) else range(len(holder)))
        if not isinstance(holder[key], dict | list) or not holder[key] or random.random() < 0.15:
            break
        holder = holder[key]
    holder[key] = random.choice(ODD_VALUES)
    assert ends_well(lambda: verifier.verify(data, pack).to_json())


@settings(max_examples=200)
@given(mangled([RULES], [*PIECES, "nothing", "frequency", "runs", "otherwise", "not", "at"]))
def test_rule_text(folder, text):
    assert ends_well(lambda: verifier.verify(record(), small_pack(folder / "pack", text)))
    with contextlib.suppress(verifier.RulesError):
        source = Source("a", "a", text)
        assert formatted(Source("a", "a", once := formatted(source))) == once
