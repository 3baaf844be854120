"""JUnit XML: a suite for each record, a case for each clause. Only a compliant record is all green."""

from collections.abc import Iterable
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from verifier.audit.model import Audit, Failure
from verifier.basics.message_text import printable
from verifier.render import presentation as p
from verifier.render.entries import Entry, entries_of
from verifier.render.spreadsheets import audit_facts

OPENING, CLOSING = '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="j551-verify">\n', "</testsuites>\n"
_TAGS = {"fail": "failure", "missing": "error", "review": "error", "not_applicable": "skipped"}


def junit_report(results: Iterable[Audit | Failure]) -> str:
    return OPENING + "".join(map(junit_suite, results)) + CLOSING


def junit_suite(result: Audit | Failure) -> str:
    suite = Element("testsuite", name=printable(result.file or "record"))
    if isinstance(result, Failure):
        _case(suite, "read the record", "missing", result.error.splitlines())
    else:
        properties = SubElement(suite, "properties")
        for name, value in audit_facts(result):
            SubElement(properties, "property", name=printable(name), value=printable(value))
        for clause in result.clauses:
            lines = list(map(_line, entries_of(clause.id, clause.findings)))
            _case(suite, f"{clause.id} {clause.title}", clause.outcome, lines)
        is_green = suite.find("testcase/failure") is None and suite.find("testcase/error") is None
        if is_green and result.verdict != "compliant":
            _case(suite, "verdict", "missing", p.leads(result, []))
    suite.set("tests", str(len(suite.findall("testcase"))))
    for tag, attribute in (("failure", "failures"), ("error", "errors"), ("skipped", "skipped")):
        suite.set(attribute, str(len(suite.findall(f"testcase/{tag}"))))
    indent(suite)
    return tostring(suite, encoding="unicode") + "\n"


def _line(entry: Entry) -> str:
    return f"{entry.first.outcome}: {entry.message} [{', '.join(entry.places)}] {', '.join(entry.rules)}"


def _case(suite: Element, name: str, outcome: str, lines: list[str]) -> None:
    case = SubElement(suite, "testcase", name=printable(name), classname=suite.attrib["name"])
    detail = SubElement(case, _TAGS.get(outcome, "system-out"))
    detail.text = "\n".join(map(printable, lines))
    if outcome in _TAGS:
        detail.set("message", printable(lines[0]))
