import pytest

import verifier
from tests.support import record, small_pack

FADING = {
    "known_transmissions": [{"name": "FM", "from_mhz": 89.5, "to_mhz": 90.5}],
    "ambient.*.trace.at": {90: 50},
    "runs.LH.trace.at": {90: 56},
}


@pytest.mark.parametrize(
    ("change", "emission"),
    [
        ("", "pass"),
        ("drop clause 5.2.1.3", "fail"),
        ('replace clause 5.2.1.3 "Ambient"\n  apply ambient_is_low(6 dB)', "fail"),
        ('replace clause 5.2.1.3 "Ambient"\n  informative\n  apply fading_is_put_to_a_person', "fail"),
        ('replace clause 5.2.1.3 "Ambient"\n  apply fading_is_put_to_a_person', "pass"),
    ],
)
def test_a_fading_broadcast_is_set_aside_only_where_a_person_is_asked(change, emission, tmp_path):
    house = small_pack(tmp_path / "house", f'pack "House" extends "j551-2"\n{change}\n')
    audit = verifier.verify(record(FADING), house)
    assert audit.clause("6.2.1.1").outcome == emission
    assert audit.verdict != "compliant"


@pytest.mark.parametrize(
    ("argument", "says"), [('"covers_rang"', "Did you mean"), ('"levels"', "not a rule"), ("covers_range", "in quotes")]
)
def test_only_a_rule_can_be_asked_for(argument, says, tmp_path):
    with pytest.raises(verifier.RulesError, match=says):
        small_pack(tmp_path / "house", f'pack "House" extends "j551-2"\ndefine asked = is_applied({argument})\n')
