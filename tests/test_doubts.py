"""Doubts are rare on sound data, and an honest mistake does not make a failing vehicle compliant."""

import copy

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import verifier
from tests.realistic import GAIN, Lab, at
from tests.support import EXAMPLES, messages, record, small_pack

DOUBTS = ("plausibility", "integrity")


@settings(max_examples=30)
@given(
    seed=st.integers(0, 2**32),
    detector=st.sampled_from(["peak", "quasi_peak"]),
    unit=st.sampled_from(["dBuV/m", "dBuV", "dBm"]),
    preamplifier=st.booleans(),
    broadcasts=st.booleans(),
    loudness=st.sampled_from([-40, 0, 40]),
)
def test_realistic_scans_raise_no_doubt(pack, seed, **lab):
    audit = verifier.verify(Lab(seed, **lab).session(), pack)
    for clause in DOUBTS:
        assert audit.clause(clause).outcome == "pass", messages(audit, clause)


def test_six_real_samples_are_no_copies(pack):
    audit = verifier.verify(Lab(0, detector="quasi_peak", loudness=-40).session(samples=6), pack)
    assert audit.verdict == "compliant"


@pytest.mark.parametrize("name", ["compliant", "failing", "incomplete", "six-samples"])
def test_the_example_sessions_raise_no_doubt(name, pack):
    audit = verifier.verify(EXAMPLES / f"{name}.yaml", pack)
    assert [audit.clause(clause).outcome for clause in DOUBTS] == ["pass", "pass"]


def dbm_called_dbuv(session):
    for scan in session["runs"] + session["ambient"]:
        scan["trace"]["level"] = [level - 107 for level in scan["trace"]["level"]]


def factor_of_zeros(session):
    for antenna in session["antennas"]:
        antenna["factor"]["db"] = [0] * len(antenna["factor"]["db"])


def preamplifier_not_in_line(session):
    quiet = Lab(1, detector="peak", broadcasts=False, loudness=-40).session()
    for run, unamplified in zip(session["runs"], quiet["runs"], strict=True):
        trace = unamplified["trace"]
        run["trace"]["level"] = (trace["level"] - at(GAIN, trace["frequency_mhz"]) + 8).tolist()


def antenna_not_connected(session):
    session["runs"] = Lab(1, detector="peak", broadcasts=False, loudness=-100).session()["runs"]


def one_vehicle_as_six(session):
    runs = session["runs"]
    for sample in range(2, 7):
        for run in copy.deepcopy(runs[:16]):
            run["trace"]["level"] = [level - 0.1 * sample for level in run["trace"]["level"]]
            runs.append(run | {"sample": str(sample)})


@pytest.mark.parametrize(
    ("mistake", "clause", "says"),
    [
        (dbm_called_dbuv, "plausibility", "under thermal noise"),
        (factor_of_zeros, "plausibility", "hold zeros"),
        (preamplifier_not_in_line, "plausibility", "not in line"),
        (antenna_not_connected, "plausibility", "antenna connected"),
        (one_vehicle_as_six, "integrity", "one constant"),
    ],
)
def test_an_honest_mistake_is_doubted(mistake, clause, says, pack):
    session = Lab(0, detector="peak", loudness=20).session()
    assert verifier.verify(session, pack).verdict == "non_compliant"
    mistake(session)
    audit = verifier.verify(session, pack)
    assert audit.verdict != "compliant"
    assert audit.clause(clause).outcome == "review" and says in messages(audit, clause)


def test_a_lacking_preamplifier_is_doubted_under_loud_peaks(pack):
    """With no broadcast to lose, and peaks that stay above the ambient, only the floor between them tells."""
    session = Lab(0, detector="peak", broadcasts=False, loudness=20).session()
    quiet = Lab(1, detector="peak", broadcasts=False, loudness=-100).session()
    for run, floor in zip(session["runs"], quiet["runs"], strict=True):
        trace = floor["trace"]
        levels = trace["level"] - at(GAIN, trace["frequency_mhz"]) + 8
        levels[::5] += 30
        run["trace"]["level"] = levels.tolist()
    assert "between its peaks" in messages(verifier.verify(session, pack), "plausibility")


@pytest.mark.parametrize("detector", ["quasi_peak", "peak"])
@pytest.mark.parametrize(
    "lowered",
    [
        "replace curve quasi_peak_limit\n  30 MHz to 1000 MHz: 30 dBuV/m",
        "replace define limit(detector, bandwidth) = quasi_peak_limit + (if detector is peak then 16 dB else -4 dB)",
        "replace define limit_shift(run) = -4 dB",
        "replace define dry_limit(run) = limit(limit_detector(run), run.bandwidth) - 4 dB",
    ],
)
def test_a_replaced_limit_reaches_the_ambient(lowered, detector, tmp_path):
    house = small_pack(tmp_path / "house", f'pack "House" extends "j551-2"\n{lowered}\n')
    audit = verifier.verify(record({"ambient.*.detector": detector, "ambient.0.trace.at": {55: 20}}), house)
    assert [audit.clause(clause).margin_db for clause in ("5.1.1.3", "5.2.1.3")] == [4, 4]


def test_base_alone_never_states_compliance():
    assert verifier.verify(record(), "base").verdict == "indicative"


def test_a_pack_on_base_inherits_the_doubts(tmp_path):
    text = """pack "Made up" extends "base"
replace define test_range = 30 MHz to 1000 MHz
curve flat_limit
  30 MHz to 1000 MHz: 40 dBuV/m
replace define limit(detector, bandwidth) = flat_limit
clause 1 "Emission"
  about emission
  for each run in measuring_runs
    require judged_points(run) <= allowed_level(run)
"""
    made_up = small_pack(tmp_path / "made-up", text)
    sound = verifier.verify(record(), made_up)
    assert (sound.verdict, sound.margin_db) == ("compliant", 26)
    in_dbm = record({"runs.LH.trace.level": [-90 - step for step in range(14)]})
    assert verifier.verify(in_dbm, made_up).clause("plausibility").outcome == "review"
