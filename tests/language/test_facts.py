"""Facts under `extra` that are lists or objects, and keys that are misspelt."""

import pytest

import verifier
from tests.support import messages, record, small_pack

PACK = """
fact test_object.extra.supplies: list of V "supply voltages"
fact test_object.extra.chargers: list of charger "chargers"
fact charger.name: text
fact charger.voltage: V "rated voltage"
fact charger.plugs: list of one of [type_2, ccs] "plugs"
fact site.extra.network: network
fact network.impedance: ohm
fact run.extra.bonnet: one of [open, closed] "position of the bonnet"
fact run.extra.loads: list of load
fact load.voltage: V
fact test_object.extra.has_heater: truth

clause 1 "Supplies"
  for each supply in test_object.extra.supplies
    require supply <= 48 V
clause 2 "Chargers"
  for each charger in test_object.extra.chargers
    require charger.voltage <= 400 V
clause 3 "Plugs"
  require ccs in test_object.extra.chargers.plugs
clause 4 "Network"
  require site.extra.network.impedance is 50 ohm
clause 5 "Bonnet"
  for each run in runs
    require run.extra.bonnet is closed
clause 6 "Heater"
  applies when test_object.extra.has_heater otherwise false
  review "Look at the heater."
clause 7 "Loads"
  require count(distinct(runs.extra.loads)) is 1
"""


@pytest.fixture(scope="module")
def audit_of(tmp_path_factory):
    pack = small_pack(tmp_path_factory.mktemp("facts"), PACK)

    def audit(**extras):
        data = record()
        for owner, extra in extras.items():
            holder = data["runs"][0] if owner == "run" else data[owner]
            holder["extra"] = extra
        return verifier.verify(data, rules=pack)

    return audit


@pytest.mark.parametrize(
    ("supplies", "outcome", "path"),
    [
        ([12, "48 V"], "pass", "/test_object/extra/supplies/0"),
        ([12, 60], "fail", "/test_object/extra/supplies/1"),
        (60, "fail", "/test_object/extra/supplies"),
        ([12, None], "missing", "/test_object/extra/supplies/1"),
        ([], "missing", "/test_object/extra/supplies"),
        (None, "missing", "/test_object/extra/supplies"),
    ],
)
def test_a_list_of_numbers(audit_of, supplies, outcome, path):
    clause = audit_of(test_object={"supplies": supplies}).clause("1")
    assert (clause.outcome, clause.findings[0].path) == (outcome, path)


def test_a_list_of_objects(audit_of):
    chargers = [{"name": "wall box", "voltage": 401, "plugs": "Type 2"}, {"plugs": ["CCS"]}]
    audit = audit_of(test_object={"chargers": chargers})
    failed, lacking = audit.clause("2").findings
    assert failed.message == "Charger wall box: the rated voltage is 401 V; allowed is at most 400 V."
    assert failed.path == "/test_object/extra/chargers/0/voltage"
    assert lacking.message == "Charger no. 2: the record does not give the rated voltage."
    assert lacking.path == "/test_object/extra/chargers/1/voltage"
    assert audit.clause("3").outcome == "pass"


def test_a_list_that_one_object_lacks_may_hold_anything(audit_of):
    assert audit_of(test_object={"chargers": [{"plugs": ["type_2"]}]}).clause("3").outcome == "fail"
    assert audit_of(test_object={"chargers": [{"plugs": ["type_2"]}, {}]}).clause("3").outcome == "missing"


def test_one_object(audit_of):
    assert audit_of(site={"network": {"impedance": "50 Ω"}}).clause("4").outcome == "pass"
    assert audit_of().clause("4").outcome == "missing"


def test_an_object_in_the_run_defaults_is_one_for_all_runs(audit_of):
    assert audit_of(run_defaults={"loads": [{"voltage": 12}]}).clause("7").outcome == "pass"


def test_each_entry_of_the_wrong_kind_is_refused_at_its_place(audit_of):
    extra = {"supplies": [12, "high", [1]], "chargers": ["wall box", {"voltage": "3 A", "plugs": ["css"]}]}
    with pytest.raises(verifier.InputError) as refusal:
        audit_of(test_object=extra)
    found = {fault.pointer.removeprefix("/test_object/extra/"): fault.message for fault in refusal.value.faults}
    assert list(found) == ["supplies/1", "supplies/2", "chargers/0", "chargers/1/voltage", "chargers/1/plugs/0"]
    assert found["supplies/2"] == "The rule pack declares each entry of this list as a number in V, but it is a list."


@pytest.mark.parametrize("key", ["bonet", "Bonnet", "bonnets"])
def test_a_misspelt_key_gets_the_nearest(audit_of, key):
    clause = audit_of(run_defaults={key: "closed"}).clause("5")
    assert (clause.outcome, clause.findings[0].path) == ("missing", f"/run_defaults/extra/{key}")
    assert f"'{key}' is not a key that the rules declare. The nearest is 'bonnet'." in clause.findings[0].message


def test_a_misspelt_key_of_an_object_or_with_its_unit(audit_of):
    audit = audit_of(test_object={"chargers": [{"voltage_v": 230}]})
    assert "The nearest is 'voltage'." in messages(audit, "2")


def test_the_run_defaults_do_not_hide_a_runs_misspelt_key(audit_of):
    assert audit_of(run_defaults={"bonnet": "closed"}, run={"bonet": "open"}).clause("5").outcome == "missing"


def test_a_rule_that_lets_the_fact_be_absent_does_not_hide_it_either(audit_of):
    clause = audit_of(test_object={"has_heeter": True}).clause("6")
    assert (clause.outcome, clause.findings[0].path) == ("review", "/test_object/extra/has_heeter")


def test_other_keys_stay_free_data(audit_of):
    audit = audit_of(test_object={"colour": "red"}, run_defaults={"bonnet": "closed", "bonnets": 2})
    assert [audit.clause(number).outcome for number in "56"] == ["pass", "not_applicable"]
