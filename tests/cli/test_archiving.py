import csv
import io
import json
from pathlib import Path

import pypdf
import pytest
import yaml

from tests.support import record, write

OPEN = record({"runs.LH.scan": "time_domain"})
WARNED = record({"instrument.calibrated_on": None})


def sign(run, record_file, form_file):
    form = yaml.safe_load(run("j551-record", "review", record_file).out)
    for entry in form["decisions"]:
        entry.update(decision="accept", name="The reviewer", date="2026-07-01", reason="Seen.")
    write(form_file, yaml.safe_dump(form))


def verdicts(run, *arguments):
    results = map(json.loads, run("j551-verify", *arguments, "--format", "jsonl").out.splitlines())
    return [result.get("verdict", result.get("error")) for result in results]


@pytest.mark.parametrize("named", ["archive", "archive/*"])
def test_a_form_beside_its_record_is_used_when_asked_for(named, run):
    sign(run, write("archive/a.json", OPEN), "archive/any name.yaml")
    write("archive/b.json", OPEN | {"id": "another"})
    assert verdicts(run, "archive") == ["incomplete", "incomplete"]
    assert verdicts(run, named, "--reviews-beside") == ["compliant", "incomplete"]
    assert verdicts(run, "archive/a.json", "--reviews-beside") == ["compliant"]
    assert "decided by a reviewer: 5.1.1.2" in run("j551-verify", named, "--reviews-beside").out


def test_a_stale_form_that_is_named_after_its_record_is_refused(run):
    sign(run, write("archive/a.json", OPEN), "archive/a.reviews.yaml")
    write("archive/a.json", OPEN | {"id": "changed"})
    [error] = verdicts(run, "archive", "--reviews-beside")
    assert "stale" in error


def test_a_form_that_cannot_be_read_is_not_overlooked(run):
    sign(run, write("archive/a.json", OPEN), "archive/form.yaml")
    assert not run("j551-verify", "archive/a.json", "--reviews-beside").err
    write("archive/form.yaml", Path("archive/form.yaml").read_text().replace("Seen.", "Seen: all of it"))
    assert "No review form beside" in run("j551-verify", "archive/a.json", "--reviews-beside").err
    assert "not valid YAML" in run("j551-verify", "archive", "--reviews-beside").err


def test_a_form_that_is_named_as_a_record_is_told_from_one(run):
    sign(run, write("a.json", OPEN), "form.yaml")
    assert "This is a review form" in run("j551-verify", "a.json", "form.yaml").err


def test_two_forms_for_one_record_are_refused(run):
    sign(run, write("archive/a.json", OPEN), "archive/first.yaml")
    sign(run, "archive/a.json", "archive/second.yaml")
    [error] = verdicts(run, "archive", "--reviews-beside")
    assert "Several review forms" in error


@pytest.mark.parametrize("options", [[], ["--reviews-beside"]])
def test_a_summary_never_replaces_a_form(options, run):
    sign(run, write("archive/a.json", OPEN), "archive/form.yaml")
    assert run("j551-verify", "archive", "--format", "json", "-o", "archive/form.yaml", *options).code == 2
    assert "The reviewer" in Path("archive/form.yaml").read_text()


def test_every_record_gets_its_pdf(run):
    write("archive/a.json", record())
    write("archive/b.json", record({"site.clear_radius_m": 5}))
    assert run("j551-verify", "archive", "-o", "all.pdf", "--jobs", 2).code == 1
    first_pages = {path.name: pypdf.PdfReader(path).pages[0].extract_text() for path in Path().rglob("*.pdf")}
    assert first_pages.keys() == {"all.pdf", "0001-a.pdf", "0002-b.pdf"}
    assert "Non-compliant" in first_pages["0002-b.pdf"] and "all-reports/0002-b.pdf" in first_pages["all.pdf"]


def test_reports_of_an_earlier_call_are_pointed_out(run):
    write("archive/a.json", record())
    assert not run("j551-verify", "archive", "-o", "all.html").err
    write("archive/a.json", "{")
    assert "1 report of an earlier call, such as 0001-a.html" in run("j551-verify", "archive", "-o", "all.html").err


@pytest.mark.parametrize("format", ["text", "csv", "summary-csv", "markdown", "html"])
def test_the_summary_shows_warnings(format, run):
    write("archive/a.json", WARNED)
    ran = run("j551-verify", "archive", "--format", format)
    assert ran.code == 0 and "5.1.3" in ran.out


@pytest.mark.parametrize(
    ("named", "expected"), [("archive", ["compliant", "error"]), ("archive/a.json", ["compliant"])]
)
def test_the_summary_as_one_table(named, expected, run):
    write("archive/a.json", WARNED | {"id": 'a, "b"\nc'})
    write("archive/b.json", record({"date": "never", "site.type": "field"}))
    heading, *rows = csv.reader(io.StringIO(run("j551-verify", named, "--format", "summary-csv").out))
    assert heading[0] == "file" and {len(row) for row in rows} == {len(heading)}
    assert [row[heading.index("verdict")] for row in rows] == expected


def test_the_released_columns_of_the_summary_keep_their_places(run):
    write("archive/a.json", record())
    heading = next(csv.reader(io.StringIO(run("j551-verify", "archive", "--format", "csv").out.lstrip("\ufeff"))))
    released = ["file", "id", "verdict", "margin_db", "at_mhz", "failing", "unsettled", "error", "record_sha256"]
    assert heading[: len(released)] == released
