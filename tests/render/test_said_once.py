import json
import re

import pytest

from tests.support import record, write
from verifier.audit.subjects import named_together
from verifier.basics.spelling import level_unit, plain_word
from verifier.record.vocabulary import KINDS, terms_of
from verifier.render.wording import in_plain_words


@pytest.mark.parametrize("format", ["text", "markdown", "html", "junit"])
def test_a_lack_is_said_once_and_the_json_keeps_each(format, run):
    write("s.json", record({"run_defaults.antenna_height_m": None}))
    out = " ".join(run("j551-verify", "s.json", "--format", format).out.split())
    assert "Runs LH, LV, RH and RV: the record does not give the antenna height." in out
    assert "Run LV: the record does not" not in out
    assert "/runs/{0-3}/antenna_height_m" in out
    clauses = json.loads(run("j551-verify", "s.json", "--format", "json").out)["clauses"]
    assert [len(clause["findings"]) for clause in clauses if clause["id"] == "5.2.3.1"] == [4]


def test_a_lack_that_many_clauses_meet_is_said_once(run):
    out = " ".join(run("j551-verify", write("s.json", record({"runs": None}))).out.split())
    assert out.count("lists no runs") == 1


def test_advice_is_given_once_where_only_the_figures_differ(run):
    steps = {"runs.LH.step_khz": 500, "runs.LV.step_khz": 600}
    out = " ".join(run("j551-verify", write("s.json", record(steps))).out.split())
    assert out.count("between two steps goes unseen") == 1
    assert re.search(r"Run LV: [^:]*600 kHz[^:]*\. As above\.", out)


def test_different_values_stay_apart(run):
    heights = {"runs.LH.antenna_height_m": 3.1, "runs.LV.antenna_height_m": 3.2, "runs.RV.antenna_height_m": 3.1}
    out = run("j551-verify", write("s.json", record(heights))).out
    assert re.findall(r"(Runs? [A-Za-z ]+): the antenna height is (\S+)", out) == [
        ("Runs LH and RV", "3.1"),
        ("Run LV", "3.2"),
    ]


@pytest.mark.parametrize(
    ("labels", "phrase"),
    [
        (["run A"], "run A"),
        (["run A", "cable C"], "run A and cable C"),
        (["run A", "run B", "ambient scan no. 1"], "runs A and B; ambient scan no. 1"),
        (["run A, side left", "run B, side left"], "runs A and B, side left"),
        (
            ["run A, side left", "run A, side right", "run B, side left"],
            "run A, sides left and right; run B, side left",
        ),
        (["run 1, 2", "run 3, 2"], "runs 1, 2 and 3, 2"),
    ],
)
def test_subjects_in_one_phrase(labels, phrase):
    assert named_together(labels) == phrase


def test_every_word_of_a_record_is_written_plainly_and_can_be_typed_so():
    words = {word for kind in KINDS for term in terms_of(kind).values() for word in term.words}
    for word in words - {"field_strength"}:
        assert "_" not in in_plain_words(word) and plain_word(in_plain_words(word)) == plain_word(word)
    for unit in ("dBuV/m", "dBuV", "uV/m"):
        assert "µ" in in_plain_words(unit) and level_unit(in_plain_words(unit)) == unit


@pytest.mark.parametrize(
    "text", ["left_quasi_peak.csv", "quasi_peak.csv", "dBuV/left.dat", "run quasi_peak repeats it"]
)
def test_a_laboratorys_names_stay_as_typed(text):
    assert in_plain_words(text) == text


def test_pairs_of_scans_stay_apart():
    pairs = ["ambient scan no. 1 and ambient scan no. 3", "ambient scan no. 2 and ambient scan no. 4"]
    assert named_together(pairs) == "; ".join(pairs)
