import pytest

import verifier
from tests.support import record, small_pack

PARTICULARS = {"manufacturer": "Synthetic", "model": 500, "serial": "0012"}


def test_rules_read_who_tested_what_and_where(tmp_path):
    pack = small_pack(
        tmp_path,
        'pack "P"\n  language 1\n\nclause 1 "Named"\n'
        '  require customer is "C" and report_number is "7" and tested_by is "T"\n'
        '  require test_object.model is "500" and instrument.manufacturer is "Synthetic"\n'
        '  require site.name is "North" and site.temperature < 0 degC and site.humidity <= 40 %\n'
        '  for each cable in cables\n    require cable.serial is "0012"\n',
    )
    changes = {"customer": "C", "report_number": 7, "tested_by": "T"}
    changes |= {"site.name": "North", "site.temperature_c": -4.5, "site.humidity_percent": 40}
    changes |= {"cables": [{"id": "C1", **PARTICULARS}], "preamplifiers": [{"id": "P1", **PARTICULARS}]}
    for key, value in PARTICULARS.items():
        changes |= {f"test_object.{key}": value, f"instrument.{key}": value, f"antennas.0.{key}": value}
    assert verifier.verify(record(changes), pack).clause("1").outcome == "pass"


@pytest.mark.parametrize(("key", "value"), [("humidity_percent", 101), ("temperature_c", -300)])
def test_impossible_weather_is_refused(key, value):
    with pytest.raises(verifier.InputError, match=f"/site/{key}"):
        verifier.verify(record({f"site.{key}": value}))
