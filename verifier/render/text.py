"""The audit as text for a terminal."""

from collections.abc import Iterator

from verifier.audit.model import Audit, ClauseResult, Table
from verifier.basics.message_text import listing, printable
from verifier.render import presentation as p
from verifier.render.entries import Entry, entries_of
from verifier.render.sections import Section, sections
from verifier.render.tables import table_text
from verifier.render.terminal import Terminal, aligned

_MOST_ENTRIES = 25
_NUMBER_WIDTH = 9


def text_report(audit: Audit, terminal: Terminal, *, verbose: bool = False) -> str:
    found = sections(audit)
    blocks = [
        _opening(audit, found, terminal),
        *(_section(section, terminal, None if verbose else _MOST_ENTRIES) for section in found),
        _listed("Decisions of a reviewer", p.decisions(audit), terminal),
        _clauses(audit, terminal, verbose),
        _basis(audit, terminal, verbose),
    ]
    return "\n\n".join(filter(None, map("\n".join, blocks))) + "\n"


def _opening(audit: Audit, found: list[Section], terminal: Terminal) -> Iterator[str]:
    label = p.VERDICT_LABELS[audit.verdict].upper()
    name = audit.file or audit.record.id or "record"
    heading = terminal.wrapped(f"{label}: {name} ({audit.pack.title})", rest="  ")
    yield "\n".join(heading).replace(label, terminal.styled(label, audit.verdict), 1)
    for lead in p.leads(audit, found):
        yield from terminal.wrapped(lead, rest="  ")
    if margin := p.worst_margin(audit):
        yield f"Worst margin: {margin}."
    if changed := p.changed_settings(audit.pack):
        yield from terminal.wrapped(f"Changed with --set: {changed}.", rest="  ")


def _section(section: Section, terminal: Terminal, most: int | None) -> Iterator[str]:
    yield terminal.styled(section.heading, section.kind)
    for entry in section.entries[:most]:
        number = entry.clauses[0]
        if len(number) > _NUMBER_WIDTH:
            yield f"  {number}"
            number = ""
        yield from _entry(entry, f"  {number:<{_NUMBER_WIDTH}} ", terminal)
    if most and len(section.entries) > most:
        yield f"  {len(section.entries) - most:,} more; --verbose lists them all."


def _entry(entry: Entry, start: str, terminal: Terminal) -> Iterator[str]:
    also = f" Also under {listing(entry.clauses[1:], most=6)}." if entry.clauses[1:] else ""
    yield from terminal.wrapped(entry.message + also, start)
    places = [f"at {', '.join(entry.places)}"] if entry.places else []
    places.append(f"rule {', '.join(entry.rules)}")
    fits = len(start + ", ".join(places)) < terminal.width
    for line in [", ".join(places)] if fits else places:
        yield from terminal.wrapped(line, " " * len(start))


def _listed(heading: str, items: list[str], terminal: Terminal) -> Iterator[str]:
    if items:
        yield terminal.styled(heading)
    for item in items:
        yield from terminal.wrapped(item, "  ", "    ")


def _clauses(audit: Audit, terminal: Terminal, verbose: bool) -> Iterator[str]:
    yield terminal.styled("Clauses")
    width = max(len(clause.id) for clause in audit.clauses)
    for clause in audit.clauses:
        label = "n/a" if clause.outcome == "not_applicable" else clause.outcome
        start = f"  {label:<7}  {clause.id:<{width}}  "
        text = "\n".join(terminal.wrapped(_with_margin(clause), start)) or start
        yield text.replace(label, terminal.styled(label, clause.outcome), 1)
        for entry in entries_of(clause.id, clause.findings) if verbose else ():
            yield from _entry(entry, " " * 11 + "- ", terminal)
    for clause in audit.clauses:
        for table in clause.tables or ():
            yield from ("", terminal.styled(printable(f"{clause.id} {clause.title}")), *_table(table))


def _with_margin(clause: ClauseResult) -> str:
    return f"{clause.title} ({p.margin_of(clause)})" if clause.margin_db is not None else clause.title


def _table(table: Table) -> list[str]:
    """Units go on a line of their own, which keeps the table within 80 columns."""
    text = table_text(table)
    return aligned([text.names, text.units, *text.rows], text.numeric)


def _basis(audit: Audit, terminal: Terminal, verbose: bool) -> Iterator[str]:
    rulings = [
        (ruling.name + (f" = {ruling.value}" if ruling.value else ""), ruling.reason) for ruling in audit.rulings
    ]
    if verbose:
        yield from _listed("Rulings used", [f"{name}: {reason}" for name, reason in rulings], terminal)
        yield from _listed(
            "Statement of conformity", [f"{name}: {text}" for name, text in p.statement(audit)], terminal
        )
        yield from _listed("SHA-256", [f"{name}: {digest}" for name, digest in p.identities(audit)], terminal)
    else:
        yield from terminal.wrapped(f"Rulings used: {listing(name for name, _ in rulings) or 'none'}.", rest="  ")
        yield from terminal.wrapped(audit.pack.notice)
    yield f"j551-verify {audit.version}.{'' if verbose else ' --verbose adds all evidence, reasons and hashes.'}"
