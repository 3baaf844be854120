import shutil

import pytest

import verifier
from tests.support import EXAMPLES, ROOT, record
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


def test_every_function_has_a_signature():
    assert FUNCTIONS.keys() == SIGNATURES.keys()
