import csv
import hashlib
import io
import json
import sys
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import pypdf
import pytest

import verifier
from tests.support import EXAMPLES, record, write

MARKUP = "=1+1 <b>&amp; [x](y) | #panic() *z* \x1b[31m\u202e\n"


@pytest.fixture
def hostile(run):
    changes = dict.fromkeys(("id", "laboratory", "notes", "runs.LH.id"), MARKUP)
    return write("s.json", record({"runs.LH.trace.at": {55: 50}} | changes))


def pdf_pages(path):
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(path).pages]


@pytest.mark.parametrize("format", ["text", "json", "html", "markdown", "csv", "junit"])
def test_every_format_carries_hashes_and_notice_and_no_control_character(format, hostile, run, pack):
    out = run("j551-verify", hostile, "--format", format, "-v").out
    assert not set(out) & set("\x1b\u202e")
    wanted = (hashlib.sha256(hostile.read_bytes()).hexdigest(), pack.sha256, "reconstructed", verifier.__version__)
    assert all(text in out.replace("\\", "") for text in wanted)


def test_markdown_and_html_escape_text(hostile, run):
    assert r"\<b\>\&amp; \[x\](y) \| \#panic() \*z\*" in run("j551-verify", hostile, "--format", "markdown").out
    html = run("j551-verify", hostile, "--format", "html").out
    assert "&lt;b&gt;&amp;amp;" in html and "<b>" not in html


def test_no_cell_is_a_formula(hostile, run):
    rows = csv.reader(io.StringIO(run("j551-verify", hostile, "--format", "csv").out))
    assert {cell[:5] for row in rows for cell in row if cell.lstrip("'").startswith("=")} == {"'=1+1"}
    for name, records in (("one.xlsx", [hostile]), ("many.xlsx", [hostile, hostile])):
        run("j551-verify", *records, "-o", name)
        cells = [cell for sheet in openpyxl.load_workbook(name) for row in sheet for cell in row]
        assert {cell.data_type for cell in cells if str(cell.value).startswith("=")} == {"s"}


@pytest.mark.parametrize(
    ("changes", "counts"),
    [
        ({}, ("0", "0")),
        ({"site.clear_radius_m": 1}, ("1", "0")),
        ({"site.clear_radius_m": None}, ("0", "1")),
        ({"purpose": "prototype_check"}, ("0", "1")),
    ],
)
def test_junit_is_green_only_when_compliant(changes, counts, run):
    [suite] = ElementTree.fromstring(run("j551-verify", write("s.json", record(changes)), "--format", "junit").out)
    assert (suite.get("failures"), suite.get("errors")) == counts


def test_the_pdf_has_text_as_text_page_numbers_and_a_signature_block(hostile, run):
    assert run("j551-verify", hostile, "-o", "r.pdf").code == 1
    pages = pdf_pages("r.pdf")
    assert "#panic() *z*" in pages[0] and "Non-compliant" in pages[0] and f"Page 1 of {len(pages)}" in pages[0]
    assert "Statement of conformity" in pages[0] and "Signature" in pages[0]


@pytest.mark.parametrize("suffix", ["pdf", "html", "xlsx", "md"])
@pytest.mark.parametrize("kind", ["vehicle", "aircraft"])
def test_a_bare_record_has_a_report_too(kind, suffix, run):
    bare = write("s.json", {"format": "j551-session/1", "purpose": "type_test", "test_object": {"kind": kind}})
    assert run("j551-verify", bare, "-o", f"r.{suffix}").code == 3
    assert Path(f"r.{suffix}").stat().st_size > 1000


def test_without_typst_the_install_command_is_named(run, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    ran = run("j551-verify", EXAMPLES / "compliant.yaml", "-o", "r.pdf")
    assert ran.code == 2 and "pip install" in ran.err and not list(Path().iterdir())


@pytest.mark.parametrize(
    ("name", "text"), [("report.html", "\n{% if %}"), ("report.html", "{{ nothing.here }}"), ("report.typ", "#nope")]
)
def test_a_wrong_template_is_named_and_leaves_the_old_report(name, text, run):
    write(f"ours/{name}", text)
    old = write("r.pdf" if name.endswith("typ") else "r.html", "old")
    ran = run("j551-verify", EXAMPLES / "compliant.yaml", "--templates", "ours", "-o", old)
    assert ran.code == 2 and name in ran.err and old.read_text() == "old"


def test_the_text_tells_three_kinds_of_fault_apart_within_80_columns(run):
    changes = {"runs.LH.trace.at": {55: 50}, "site.clear_radius_m": 5, "instrument.uncertainty_db": None, "samples": 6}
    lines = run("j551-verify", write("s.json", record(changes))).out.splitlines()
    assert lines[0].startswith("NON-COMPLIANT") and max(map(len, lines)) <= 80
    assert [line.partition(":")[0] for line in lines[1:4]] == [
        "The object emits too much",
        "The test was not done as required",
        "The record does not say",
    ]


def test_several_samples_have_their_table(run):
    audit = json.loads(run("j551-verify", EXAMPLES / "six-samples.yaml", "--format", "json").out)
    [table] = next(clause["tables"] for clause in audit["clauses"] if clause["id"] == "B.1")
    assert table["columns"][1:5] == ["n", "Mean (dBuV/m)", "S (dB)", "k"] and len(table["rows"]) == 14
    assert min(row[7] for row in table["rows"]) == pytest.approx(audit["margin_db"], abs=1e-4)
