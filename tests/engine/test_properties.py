import copy

import pytest
from hypothesis import given
from hypothesis import strategies as st

import verifier
from tests.support import record

BASES = ["car", "peak_car", "broadcast_car", "reading_car", "chamber_car", "electric_car", "boat"]
FAULTS = [
    {"site.antenna_interaction_avoided": False},
    {"instrument.uncertainty_db": 6},
    {"run_defaults.antenna_height_m": 2},
    {"run_defaults.scan": "time_domain"},
    {"runs.LH.trace.at": {55: 60}},
    {"runs.LH.trace.range_mhz": [30, 950]},
    {"runs.RV": None},
    {"ambient.0.engine_running": True},
    {"ambient.0.trace.at": {55: 60}},
    {"test_object.length_m": 9},
    {
        "run_defaults.weather": "after_precipitation",
        "run_defaults.minutes_since_precipitation": 5,
        "runs.LH.trace.at": {55: 45},
    },
]
# Absent, these have a value all the same.
HAVE_DEFAULTS = {"range_mhz", "known_transmissions"}
seeded = st.randoms(use_true_random=True)


def places(data):
    for key, value in data.items():
        yield data, key
        for inner in value if isinstance(value, list) else [value]:
            yield from places(inner) if isinstance(inner, dict) else ()


def verdict_of(data, pack):
    try:
        return verifier.verify(data, pack).verdict
    except verifier.InputError:
        return "refused"


@pytest.mark.parametrize("base", BASES)
def test_the_bases_are_compliant_and_every_fault_shows(base, pack):
    assert verdict_of(record(base=base), pack) == "compliant"
    assert "compliant" not in {verdict_of(record(fault, base), pack) for fault in FAULTS}


@given(st.sampled_from(BASES), st.sampled_from(FAULTS), seeded)
def test_removing_facts_never_makes_a_record_compliant(pack, base, fault, random):
    data = record(fault, base)
    faulty = {step for path in fault for step in path.split(".")}
    facts = [(holder, key) for holder, key in places(data) if key not in HAVE_DEFAULTS]
    # The facts that show the fault are the likeliest to hide it.
    likely = [fact for fact in facts if fact[1] in faulty]
    for holder, key in [random.choice(likely), *random.sample(facts, 3)]:
        removed = holder.pop(key)
        assert verdict_of(data, pack) != "compliant", key
        holder[key] = removed


@given(st.sampled_from(BASES), st.sampled_from(["scan", "characteristic_levels"]), st.floats(0, 40), seeded)
def test_raising_a_level_never_improves_a_margin(pack, base, evaluation, rise, random):
    data = record({"evaluation": evaluation, "runs.*.trace.at": {96: 30}}, base)
    for run in data["runs"]:
        run["trace"]["level"] = [random.uniform(0, 50) for _ in run["trace"]["level"]]
    before = verifier.verify(data, pack)
    levels = random.choice(data["runs"])["trace"]["level"]
    levels[random.randrange(len(levels))] += rise
    assert verifier.verify(data, pack).margin_db <= before.margin_db


@given(st.sampled_from([*BASES, "six_cars", "saw", "prescan_car"]), st.sampled_from(FAULTS), seeded)
def test_the_order_of_runs_and_points_does_not_matter(pack, base, fault, random):
    data = record(fault, base)
    shuffled = copy.deepcopy(data)
    for scans in (shuffled["runs"], shuffled["ambient"]):
        random.shuffle(scans)
        for trace in (scan["trace"] for scan in scans):
            points = random.sample(list(zip(trace["frequency_mhz"], trace["level"], strict=True)), len(trace["level"]))
            trace["frequency_mhz"], trace["level"] = map(list, zip(*points, strict=True))

    def results(of):
        return [(clause.outcome, clause.margin_db, clause.at_mhz) for clause in verifier.verify(of, pack).clauses]

    assert results(shuffled) == results(data)
