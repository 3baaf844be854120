"""Files that worked with a release open in every later one. Add to tests/released, and never edit what is there."""

from pathlib import Path

import pytest
import yaml

import verifier
from tests.support import EXAMPLES

RELEASED = Path(__file__).parent / "released"


def test_a_record_with_its_review_file():
    audit = verifier.verify(RELEASED / "record-1.yaml", reviews=RELEASED / "reviews-1.yaml")
    # Its traces are flat and near copies of each other, which is doubted since. All else is settled as it was.
    unsettled = {clause.id for clause in audit.clauses if clause.outcome in ("fail", "missing", "review")}
    assert (unsettled, audit.margin_db) == ({"integrity", "plausibility"}, 8)


def test_a_review_file_that_names_its_findings():
    audit = verifier.verify(
        RELEASED / "record-1.yaml", RELEASED / "reviewed-pack-2", reviews=RELEASED / "reviews-2.yaml"
    )
    outcomes = {each.path: each.outcome for number in "78" for each in audit.clause(number).findings}
    assert outcomes == {"/runs/0": "pass", "/runs/1": "pass", "/runs/2": "pass", "/runs/3": "fail"}
    assert all(each.bound and not each.lapsed for number in "78" for each in audit.clause(number).reviews)


def test_a_record_workbook():
    audit = verifier.verify(RELEASED / "record-1.xlsx")
    same_record = verifier.verify(RELEASED / "record-1.yaml")
    assert [(each.id, each.outcome, each.margin_db) for each in audit.clauses] == [
        (each.id, each.outcome, each.margin_db) for each in same_record.clauses
    ]
    assert audit.clause("5.2.3.1").findings[0].cell == "Runs!N5"
    assert verifier.verify(RELEASED / "record-1.xlsx", RELEASED / "pack-1").clause("7").outcome == "pass"


def test_a_pack_with_its_examples(run):
    assert run("j551-rules", "test", RELEASED / "pack-1").code == 0
    assert verifier.verify(RELEASED / "record-1.yaml", RELEASED / "pack-1").clause("7").outcome == "pass"


def test_a_pack_with_its_own_words_units_and_quantity(run):
    ran = run("j551-rules", "test", RELEASED / "pack-3")
    assert ran.code == 0 and "4 of 4 examples hold" in ran.out
    assert "identification" not in verifier.load_rules(RELEASED / "pack-3").clauses


@pytest.mark.parametrize("listed", ["names.yaml", "names-2.yaml"])
def test_the_names_that_other_packs_build_on_stay(listed):
    for name, released in yaml.safe_load((RELEASED / listed).read_text(encoding="utf-8")).items():
        pack = verifier.load_rules(name)
        names = {f"{key}/{len(getattr(declaration, 'parameters', ()))}" for key, declaration in pack.names.items()}
        assert not set(released) - names - pack.clauses.keys()


@pytest.mark.parametrize("output", ["r.pdf", "r.html"])
def test_a_laboratorys_copies_of_the_templates(output, run):
    ran = run("j551-verify", EXAMPLES / "failing.yaml", "--templates", RELEASED / "templates-1", "-o", output)
    assert (ran.code, ran.err) == (1, "")


def test_a_laboratorys_copy_of_the_summary_template(run):
    records = (EXAMPLES / "failing.yaml", EXAMPLES / "compliant.yaml")
    ran = run("j551-verify", *records, "--templates", RELEASED / "templates-1", "--format", "html")
    assert ran.code == 1 and "Fails 5.2.1.1" in ran.out
