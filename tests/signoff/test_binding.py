"""A decision covers the findings that its author saw."""

import json
from pathlib import Path

import pytest
import yaml

import verifier
from tests.support import record, write

PACK = """pack "Heights"
  language 1
  extends "j551-2"

ruling doubtful_height = 3 m
  because "A synthetic ruling."

clause 9 "Doubtful heights"
  for each run in runs
    require run.antenna_height >= 2 m
    when run.antenna_height > doubtful_height
      review "the antenna stood high."
"""
SIGNED = {"name": "The reviewer", "date": "2026-07-01", "reason": "Seen."}


@pytest.fixture
def form(run):
    write("own/pack.rules", PACK)
    write("s.json", record({"runs.LH.antenna_height_m": 3.04, "runs.LV.antenna_height_m": 3.02}))

    def filled(*options):
        blank = yaml.safe_load(run("j551-record", "review", "s.json", "--rules", "own", *options).out)
        for entry in blank["decisions"]:
            entry.update(SIGNED, decision="accept")
        return blank

    return filled


def audited(form, **settings):
    return verifier.verify("s.json", "own", reviews=write("form.json", form), settings=settings)


def outcomes_of_reviews(audit):
    return {each.subjects[0]: each.outcome for each in audit.clause("9").findings if "stood high" in each.message}


def test_a_form_made_with_a_looser_setting_leaves_the_other_findings_open(form):
    loose = form("--set", "doubtful_height=3.03m")
    assert audited(loose, doubtful_height="3.03 m").verdict == "compliant"
    strict = audited(loose)
    assert strict.verdict == "incomplete"
    assert outcomes_of_reviews(strict) == {"run LH": "pass", "run LV": "review"}


def test_a_finding_that_names_a_further_run_is_another_finding(form):
    write("own/pack.rules", PACK.replace('review "the antenna stood high."', "require site.type is alse else review"))
    assert audited(form("--set", "doubtful_height=3.03m")).verdict == "incomplete"


def test_findings_are_decided_together(form):
    together = form()
    assert [len(entry["findings"]) for entry in together["decisions"]] == [2]
    assert audited(together).verdict == "compliant"


def test_findings_are_decided_singly(form):
    singly = form("--singly")
    singly["decisions"][1].update(decision="reject", name="Another")
    audit = audited(singly)
    assert (audit.verdict, outcomes_of_reviews(audit)) == ("non_compliant", {"run LH": "pass", "run LV": "fail"})
    assert audit.clause("9").review.name == "Another"
    assert [each.findings for each in audit.clause("9").reviews] == [
        ["Run LH: the antenna stood high."],
        ["Run LV: the antenna stood high."],
    ]
    del singly["decisions"][1]
    assert audited(singly).verdict == "incomplete"


def test_a_decision_outlives_a_move_of_its_rule_but_not_another_question(form, run):
    signed = form()
    write("own/pack.rules", "# A comment moves every line.\n" + PACK)
    assert audited(signed).verdict == "compliant"
    write("own/pack.rules", PACK.replace("stood high", "may have touched the roof"))
    assert audited(signed).verdict == "incomplete"
    said = run("j551-verify", "s.json", "--rules", "own", "--reviews", "form.json").out
    assert "It decides nothing here" in " ".join(said.split())


def test_a_rejection_is_not_lost_to_a_looser_setting(form):
    rejected = form()
    rejected["decisions"][0]["decision"] = "reject"
    with pytest.raises(verifier.InputError, match="What this rejects is not found"):
        audited(rejected, doubtful_height="4 m")


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda entries: entries[0].pop("findings"), "List the findings"),
        (lambda entries: entries[0].update(findings=[]), "List the findings"),
        (lambda entries: entries.append(entries[0]), "decided twice"),
        (lambda entries: entries[0].update(clause="1"), "belongs to clause 9"),
    ],
)
def test_a_muddled_form_is_refused(form, change, cause):
    muddled = form()
    change(muddled["decisions"])
    with pytest.raises(verifier.InputError, match=cause):
        audited(muddled)


@pytest.mark.parametrize("format", ["text", "html", "markdown", "csv"])
def test_a_report_says_that_an_older_form_was_not_bound(form, run, format):
    older = form() | {"format": "j551-reviews/1"}
    arguments = ("s.json", "--rules", "own", "--format", format, "--reviews", write("form.json", older))
    assert "not bound" not in " ".join(run("j551-verify", *arguments).out.split())
    del older["decisions"][0]["findings"]
    Path("form.json").write_text(json.dumps(older))
    ran = run("j551-verify", *arguments)
    assert ran.code == 0 and "not bound to findings" in " ".join(ran.out.split())


def test_the_form_and_the_decision_say_each_thing_once(form, run):
    blank = run("j551-record", "review", "s.json", "--rules", "own").out
    assert blank.count("stood high") == 1 and "# Runs LH and LV: the antenna stood high." in blank
    assert '"  # run LV, at /runs/1\n' in blank
    assert audited(form()).clause("9").review.findings == ["Runs LH and LV: the antenna stood high."]


def test_a_decision_does_not_outlive_the_evidence_that_it_was_made_on(run):
    write("s.json", record({"runs.+": {"like": "LH", "id": "W", "superseded_by": "LH"}, "runs.W.trace.at": {55: 31}}))
    blank = run("j551-record", "review", "s.json").out
    assert "Run W: it was within the level allowed" in blank
    signed = yaml.safe_load(blank)
    for entry in signed["decisions"]:
        entry.update(SIGNED, decision="accept")
    write("form.json", signed)
    assert verifier.verify("s.json", reviews="form.json").verdict == "compliant"
    assert verifier.verify("s.json", reviews="form.json", settings={"guard_band": "2 dB"}).verdict == "incomplete"


def test_the_form_shows_how_far_over_a_superseded_run_was(run):
    write("s.json", record({"runs.+": {"like": "LH", "id": "W", "superseded_by": "LH"}, "runs.W.trace.at": {55: 47}}))
    assert "Run W: it was 15 dB over the level allowed" in run("j551-record", "review", "s.json").out
