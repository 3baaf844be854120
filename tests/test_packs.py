import shutil
from collections import Counter
from pathlib import Path

import pytest
import yaml

import verifier
from tests.support import EXAMPLES, ROOT, record, write
from verifier.editor_tools.mutation import mutants
from verifier.engine.functions import FUNCTIONS
from verifier.language.loading import installed_packs
from verifier.language.signatures import SIGNATURES


@pytest.mark.parametrize("name", installed_packs())
def test_a_pack_is_clean_laid_out_and_holds_its_examples(name, run):
    checked = run("j551-rules", "check", name)
    # Much of base is there for the packs that extend it.
    offered = (checked.out + checked.err).count("Nothing uses this") if name == "base" else 0
    assert f"no errors, {offered} warnings" in checked.out
    assert run("j551-rules", "fmt", "--check", name).code == 0
    tested = run("j551-rules", "test", name)
    assert tested.code == 0 and "Never seen" not in tested.out, tested.out


@pytest.mark.parametrize(
    ("old", "new", "clause", "changes"),
    [
        ("30 m", "50 m", "5.2.1.1", {}),
        ("1500", "1800", "5.3.2.1", {}),
        ("15.13", "5.13", "6.2.1.1", {"runs.LH.trace.at": {200: 38}}),
        ("1.42", "2.42", "6.2.1.2", {"samples": 6, "runs.LH.trace.at": {55: 33}}),
    ],
)
def test_a_number_in_a_copy_of_the_pack_changes_the_audit(old, new, clause, changes, pack, tmp_path):
    for path in shutil.copytree(ROOT / "rules" / "j551-2", tmp_path / "copy").glob("*.rules"):
        path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    outcomes = [verifier.verify(record(changes), rules).clause(clause).outcome for rules in (pack, tmp_path / "copy")]
    assert outcomes == ["pass", "fail"]


@pytest.mark.parametrize(
    ("name", "verdict"),
    [
        ("compliant", "compliant"),
        ("failing", "non_compliant"),
        ("incomplete", "incomplete"),
        ("six-samples", "compliant"),
    ],
)
def test_the_example_sessions(name, verdict, pack):
    assert verifier.verify(EXAMPLES / f"{name}.yaml", pack).verdict == verdict


@pytest.mark.parametrize(
    ("rules", "name", "limits"),
    [("un-r10-07", "electric-car", ["6.2.2", "6.3.2", "7.2.2"]), ("eu-2015-208", "tractor", ["3.2.2", "3.3.2"])],
)
def test_an_approval_example_meets_each_limit_and_raises_no_doubt(rules, name, limits):
    audit = verifier.verify(EXAMPLES / rules / f"{name}.yaml", rules)
    assert audit.verdict == "compliant"
    assert {clause.outcome for clause in audit.clauses} == {"pass", "not_applicable"}
    assert all(audit.clause(number).margin_db > 0 for number in limits)


def test_a_mode_of_another_pack_is_refused_with_the_way_out(run):
    ran = run("j551-verify", EXAMPLES / "un-r10-07" / "electric-car.yaml")
    assert ran.code == 2 and "'charging' is not known here" in ran.err and "--rules" in ran.err


@pytest.mark.parametrize(
    ("rules", "kind", "modes"),
    [
        ("un-r10-07", "hybrid", {None: 8, "key_on_engine_off": 4, "charging": 4}),
        ("eu-2015-208", "car", {None: 4, "key_on_engine_off": 4}),
    ],
)
def test_a_form_lays_out_each_mode_and_no_field_that_its_pack_does_not_ask(rules, kind, modes, run):
    assert run("j551-record", "new", kind, "--rules", rules, "-o", "s.yaml").code == 0
    text = Path("s.yaml").read_text(encoding="utf-8")
    assert Counter(each.get("mode") for each in yaml.safe_load(text)["runs"]) == modes
    assert "only_essential_equipment" not in text and "cispr25_average_met" not in text
    # With a detector the runs count, and one that was not laid out would fail a clause.
    write("s.yaml", text.replace("detector:  #", "detector: peak #"))
    assert verifier.verify("s.yaml", rules).verdict == "incomplete"


@pytest.mark.parametrize("name", ["un-r10-07", "eu-2015-208"])
def test_a_pack_mutates_nothing_that_it_inherits(name):
    pack = verifier.load_rules(name)
    assert {Path(each.place).parent.name for each in mutants(pack, pack)} == {name}


def test_every_function_has_a_signature():
    assert FUNCTIONS.keys() == SIGNATURES.keys()
