"""How findings came about, as trees for a terminal."""

from collections.abc import Iterator, Sequence

from verifier.audit.model import Audit, Step
from verifier.basics.message_text import printable
from verifier.render.presentation import VERDICT_LABELS
from verifier.render.terminal import Terminal


def explained_clauses(audit: Audit, numbers: Sequence[str], terminal: Terminal) -> str:
    lines = terminal.wrapped(f"{VERDICT_LABELS[audit.verdict]}: {audit.file or 'record'} ({audit.pack.title})")
    for clause in map(audit.clause, numbers):
        heading = f"{clause.id} {clause.title}: {clause.outcome.replace('_', ' ')}"
        lines += ["", *(terminal.styled(line, clause.outcome) for line in terminal.wrapped(heading))]
        for finding in clause.findings:
            outcome = "remark" if finding.remark else finding.outcome.replace("_", " ")
            lines += ["", *terminal.wrapped(f"{outcome.upper()}: {finding.message}", rest="  ")]
            if finding.derivation:
                lines += tree_lines([finding.derivation], terminal)
    return "\n".join([*lines, ""])


def tree_lines(steps: Sequence[Step], terminal: Terminal, stem: str = "") -> Iterator[str]:
    for index, step in enumerate(steps):
        is_last = index == len(steps) - 1
        below = stem + ("  " if is_last else "| ")
        lines = terminal.wrapped(step.text, stem + ("`-" if is_last else "|-") + " ", f"{below}   ")
        if step.place:
            place = printable(f"[{step.place}]")
            if len(lines[-1]) + 2 + len(place) < terminal.width:
                lines[-1] += "  " + terminal.styled(place, "not_applicable")
            else:
                lines.append(f"{below}   {terminal.styled(place, 'not_applicable')}")
        yield from lines
        yield from tree_lines(step.steps, terminal, below + " ")
