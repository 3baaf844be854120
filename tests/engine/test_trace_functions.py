import pytest

import verifier
from tests.support import record, small_pack

TRACE = "first(runs).trace.field_strength"
TABLE = "held_past_ends(first(antennas).factor, 0.1 %)"
RANGES = "[30 MHz to 50 MHz, 56 MHz to 60 MHz, 61 MHz to 62 MHz, 100 MHz to 110 MHz]"
CHANGES = {
    "runs.LH.trace": {"unit": "dBuV/m", "frequency_mhz": [40, 50, 55, 99, 101], "level": [1, 2, 9, 4, 5]},
    "antennas.A1.factor": {"frequency_mhz": [100, 101, 500], "db": [10, 20, 30]},
}


@pytest.mark.parametrize(
    "condition",
    [
        f"count(highest_by_range({TRACE}, {RANGES})) is 2",
        f"min(highest_by_range({TRACE}, {RANGES})) is 2 dBuV/m",
        f"max(highest_by_range({TRACE}, {RANGES})) is 5 dBuV/m",
        f"frequency_of_max(highest_by_range({TRACE}, {RANGES})) is 105 MHz",
        f"count(highest_by_range({TRACE}, [1 MHz to 2 MHz])) is 0",
        f"lowest_near({TRACE}, 1 % * frequency) at 100 MHz is 4 dBuV/m",
        f"lowest_near({TRACE}, 1 % * frequency) at 100.1 MHz is 5 dBuV/m",
        f"lowest_near({TRACE}, 1 MHz) at 45 MHz is not given",
        f"nearest_in_reach({TRACE}, {RANGES}, 1 MHz) at 102 MHz is 5 dBuV/m",
        f"nearest_in_reach({TRACE}, {RANGES}, 1 MHz) at 102.1 MHz is not given",
        f"{TABLE} at 99.9 MHz is 10 dB/m",
        f"{TABLE} at 100.5 MHz is 15 dB/m",
        f"{TABLE} at 500.5 MHz is 30 dB/m",
        f"{TABLE} at 99.89 MHz is not given",
        f"{TABLE} at 500.51 MHz is not given",
        "max(first(runs).trace.decibels) is 9 dB",
        "count(first(near_copies_among(runs, 0.02 dB, 50 %))) is 3",
    ],
)
def test_what_the_functions_give(condition, tmp_path):
    pack = small_pack(tmp_path / "pack", f'clause 1 "A"\n  require {condition}\n')
    assert verifier.verify(record(CHANGES), pack).clause("1").outcome == "pass"
