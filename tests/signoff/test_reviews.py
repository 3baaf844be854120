import json
from pathlib import Path

import pytest

from tests.support import record, write

TABLE = "MHz,dB\n30,1\n1000,2\n"


def decide(run, changes=None, decision="accept", clause="5.1.1.2"):
    write("loss.csv", TABLE)
    write(
        "s.json",
        record(
            {"runs.LH.scan": "time_domain", "cables": [{"id": "C", "loss": {"file": "loss.csv"}}]} | (changes or {})
        ),
    )
    form = run("j551-record", "review", "s.json").out
    filled = {
        '"5.1.1.2"': clause,
        "decision: ": f"decision: {decision}",
        "name:": "name: The reviewer",
        "date: ": "date: 2026-07-01",
        'reason: ""': "reason: It observed for long enough.",
    }
    for blank, text in filled.items():
        form = form.replace(blank, text)
    write("reviews.yaml", form)


def audit(run, *more):
    return run("j551-verify", "s.json", "--reviews", "reviews.yaml", *more)


@pytest.mark.parametrize(("decision", "code"), [("accept", 0), ("reject", 1)])
def test_a_decision_closes_a_review(run, decision, code):
    decide(run, decision=decision)
    assert audit(run).code == code


@pytest.mark.parametrize("format", ["text", "json", "html", "markdown", "csv", "junit"])
def test_reports_show_the_decision(run, format):
    decide(run)
    assert "It observed for long enough." in " ".join(audit(run, "--format", format).out.split())


@pytest.mark.parametrize(("scan_time", "outcome"), [(1, "fail"), (None, "missing")])
def test_it_leaves_the_clauses_other_findings(run, scan_time, outcome):
    decide(run, {"run_defaults.scan_time_ms_per_mhz": scan_time})
    clauses = json.loads(audit(run, "--format", "json").out)["clauses"]
    assert [clause["outcome"] for clause in clauses if clause["id"] == "5.1.1.2"] == [outcome]


def test_a_failing_clause_cannot_be_accepted(run):
    decide(run, {"site.clear_radius_m": 5}, clause="5.2.1.1")
    refused = audit(run)
    assert refused.code == 2 and "can only close a 'review'" in refused.err


@pytest.mark.parametrize("changed", ["s.json", "loss.csv"])
def test_a_stale_decision_is_refused(run, changed):
    decide(run)
    write(changed, Path(changed).read_text() + "\n")
    refused = audit(run)
    assert refused.code == 2 and "stale" in refused.err


def test_a_blank_form_decides_nothing(run):
    write("s.json", record({"runs.LH.scan": "time_domain"}))
    run("j551-record", "review", "s.json", "-o", "reviews.yaml")
    refused = audit(run)
    assert refused.code == 2 and "/decisions/0/name" in refused.err
