"""Joins findings that say the same, so that a report for people says each thing once."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from verifier.audit.model import Finding
from verifier.audit.subjects import said_of
from verifier.basics.message_text import listing
from verifier.render.wording import in_plain_words

_MOST_NAMED = 24
_MOST_PLACES = 16
_MOST_RULE_FILES = 2
_NEXT_SENTENCE = re.compile(r"(?<=[.?!]) (?=[A-Z])")
# Anything shorter is read as quickly as a pointer to it.
_SHORTEST_ADVICE = 40
LACK = "the record does not give "


@dataclass
class Entry:
    """One statement, with all the findings that make it and the clauses that they turn up in."""

    clauses: list[str] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    # Its closing sentences, where the entry before it ends in the same.
    said_above: str = ""

    def add(self, clause: str, finding: Finding) -> None:
        if clause not in self.clauses:
            self.clauses.append(clause)
        self.findings.append(finding)

    @property
    def first(self) -> Finding:
        return self.findings[0]

    @property
    def subjects(self) -> list[str]:
        return list(dict.fromkeys(subject for finding in self.findings for subject in finding.subjects))

    @property
    def statement(self) -> str:
        """Its findings differ in what they state only where each is a lack."""
        statements = list(dict.fromkeys(map(statement_of, self.findings)))
        if len(statements) == 1:
            return statements[0]
        return f"{LACK}{listing((each.removeprefix(LACK).removesuffix('.') for each in statements), 'or')}."

    @property
    def message(self) -> str:
        statement = f"{self.statement.removesuffix(self.said_above)} As above." if self.said_above else self.statement
        return said_of(map(_plain_subject, self.subjects), in_plain_words(statement), _MOST_NAMED)

    @property
    def places(self) -> list[str]:
        cells = dict.fromkeys(finding.cell for finding in self.findings if finding.cell)
        pointers = (finding.path for finding in self.findings if finding.path and not finding.cell)
        return _at_most([*cells, *_joined_pointers(pointers)], _MOST_PLACES)

    @property
    def rules(self) -> list[str]:
        """Such as `base/integrity.rules:12,14`."""
        lines_of: dict[str, list[str]] = {}
        for rule in dict.fromkeys(finding.rule for finding in self.findings):
            file, _, line = rule.rpartition(":")
            lines_of.setdefault(file, []).append(line)
        return _at_most([f"{file}:{','.join(lines)}" for file, lines in lines_of.items()], _MOST_RULE_FILES)


def _plain_subject(subject: str) -> str:
    """The ids are the laboratory's own. What follows in brackets, as in 'run R1 (engine_running, left)', is ours."""
    ids, bracket, set_up = subject.partition(" (")
    return ids + bracket + in_plain_words(set_up)


def statement_of(finding: Finding) -> str:
    # An audit that was read back from JSON has only the whole message.
    return finding.statement or finding.message


def entries_of(clause: str, findings: Iterable[Finding]) -> list[Entry]:
    """Of one clause, in the order of its findings."""
    entries: dict[tuple[object, ...], Entry] = {}
    for finding in findings:
        key = (finding.outcome, finding.remark, statement_of(finding), bool(finding.subjects))
        entries.setdefault(key, Entry()).add(clause, finding)
    return list(entries.values())


def shared_advice(before: Entry, entry: Entry) -> str:
    """The closing sentences that one rule gives to both, though their figures differ."""
    if before.rules != entry.rules:
        return ""
    for start in _NEXT_SENTENCE.finditer(entry.statement):
        ending = entry.statement[start.start() :]
        if len(ending) >= _SHORTEST_ADVICE and before.statement.endswith(ending):
            return ending
    return ""


def _at_most(items: list[str], most: int) -> list[str]:
    return items if len(items) <= most else [*items[: most - 1], f"and {len(items) - most + 1} more"]


def _joined_pointers(pointers: Iterable[str]) -> list[str]:
    """/runs/0/side and /runs/2/side become /runs/{0,2}/side."""
    indices_of: dict[tuple[str, str], list[int]] = {}
    for pointer in dict.fromkeys(pointers):
        steps = pointer.split("/")
        position = next((position for position, step in enumerate(steps) if step.isdecimal()), None)
        if position is None:
            indices_of[pointer, ""] = []
        else:
            before = "/".join(steps[:position]) + "/"
            after = "".join(f"/{step}" for step in steps[position + 1 :])
            indices_of.setdefault((before, after), []).append(int(steps[position]))
    return [f"{before}{_as_set(indices)}{after}" for (before, after), indices in indices_of.items()]


def _as_set(indices: list[int]) -> str:
    if len(indices) < 2:
        return "".join(map(str, indices))
    stretches: list[list[int]] = []
    for index in sorted(indices):
        if stretches and stretches[-1][-1] == index - 1:
            stretches[-1].append(index)
        else:
            stretches.append([index])
    parts = [f"{each[0]}-{each[-1]}" if len(each) > 2 else ",".join(map(str, each)) for each in stretches]
    return "{" + ",".join(parts) + "}"
