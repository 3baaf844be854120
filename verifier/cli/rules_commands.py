"""What each `j551-rules` command does and prints."""

from argparse import Namespace
from functools import partial
from pathlib import Path

from verifier.archives.parallel import in_order
from verifier.archives.search import attempt, find_records
from verifier.audit.model import Failure
from verifier.basics.errors import VerifierError
from verifier.basics.files import read_bytes, write_whole
from verifier.basics.message_text import counted, listing, printable
from verifier.cli import console
from verifier.cli.console import say, tell
from verifier.cli.progress import progress
from verifier.editor_tools.diff import changed_clauses, differences
from verifier.editor_tools.evaluating import checked_expression, evaluated
from verifier.editor_tools.examples import Example, Examples
from verifier.editor_tools.formatter import formatted
from verifier.editor_tools.impact import Impact, impact_on
from verifier.editor_tools.linked_page import linked_page
from verifier.editor_tools.manual import manual
from verifier.editor_tools.mutation import Trial, mutants
from verifier.editor_tools.scaffold import start_pack
from verifier.editor_tools.testing import disagreements, never_seen
from verifier.engine.auditing import evaluator_for
from verifier.language.diagnostics import in_order as sorted_diagnostics
from verifier.language.loading import find_pack, installed_packs, load_pack, read_sources
from verifier.language.pack import Pack
from verifier.language.settings import with_settings
from verifier.record.session import load_session
from verifier.render.explanations import tree_lines


def run_check(options: Namespace) -> None:
    pack = load_pack(options.pack)
    warnings = sorted_diagnostics(pack.warnings)
    say(*(f"{warning}\n" for warning in warnings))
    tell(f"{pack.name}: {counted(len(pack.clauses), 'clause')}, no errors, {counted(len(warnings), 'warning')}.")


def _failing(pack: Pack, examples: list[Example]) -> int:
    failing = 0
    for example in examples:
        if found := list(disagreements(example, pack)):
            failing += 1
            say(printable(f"{example.place}: {example.stated.name}"))
            say(*(line for text in found for line in console.terminal().wrapped(text, "  ", "    ")))
    return failing


def run_test(options: Namespace) -> int:
    pack = load_pack(options.pack)
    stated = Examples(pack)
    examples = stated.all
    failing = _failing(stated.pack, examples)
    tell(
        *(f"Never seen to {gap}: {listing(numbers)}." for gap, numbers in never_seen(pack, examples).items() if numbers)
    )
    unchanged = len(pack.clauses) - len(changed_clauses(pack))
    if pack.parent and unchanged:
        tell(f"Unchanged from {pack.parent.name}, and left to its examples: {counted(unchanged, 'clause')}.")
    tell(
        f"{len(examples) - failing} of {counted(len(examples), 'example')} hold."
        if examples
        else "The pack has no examples, so nothing was tested."
    )
    return int(failing > 0 or not examples)


def run_mutate(options: Namespace) -> int:
    pack = load_pack(options.pack)
    examples = Examples(pack)
    of_heir = [] if examples.pack is pack else Examples(examples.pack).all
    if _failing(examples.pack, examples.all + of_heir):
        tell("Examples fail as it is, so a change could not be told from none. Mend them first.")
        return 1
    tried, trial = mutants(pack, examples.pack), Trial(pack, examples.pack)
    noticed = progress(in_order(trial, range(len(tried)), jobs=options.jobs), len(tried), "changes")
    unnoticed = [mutant for is_noticed, mutant in zip(noticed, tried, strict=True) if not is_noticed]
    left = [mutant for mutant in unnoticed if mutant.description not in examples.equivalent]
    for mutant in left:
        say(printable(mutant.place), f"  {printable(mutant.description)}")
    stale = examples.equivalent.keys() - {mutant.description for mutant in unnoticed}
    tell(*(f"Listed as equivalent, but noticed or not made: {description}" for description in sorted(stale)))
    tell(
        f"{counted(len(tried), 'change')}: {len(tried) - len(unnoticed)} noticed, "
        f"{len(unnoticed) - len(left)} listed as meaning the same, {len(left)} unnoticed."
    )
    return int(bool(left or stale))


def run_fmt(options: Namespace) -> int:
    # All files are laid out before any is written, so that a slip in one leaves every one as it was.
    texts = {source: formatted(source) for source in read_sources(find_pack(options.pack))}
    changed = {Path(source.path): text for source, text in texts.items() if text != source.text}
    for path, text in changed.items():
        if not options.check:
            ending = "\r\n" if b"\r" in read_bytes(path) else "\n"
            write_whole(path, text.replace("\n", ending).encode())
        say(printable(f"{'Would change' if options.check else 'Changed'} {path}"))
    tell(f"{len(texts) - len(changed)} of {counted(len(texts), 'file')} already had the layout.")
    return int(options.check and bool(changed))


def run_diff(options: Namespace) -> None:
    found = differences(load_pack(options.old), load_pack(options.new))
    tell(*(f"{subject}: {text}" for subject, text in found) if found else ["The two packs mean the same."])


def run_impact(options: Namespace) -> int:
    work = partial(attempt, partial(impact_on, load_pack(options.old), load_pack(options.new), options.data_root))
    records = find_records(path for named in options.records for path in console.expanded(named))
    audited = changed = verdicts = failures = 0
    for result in in_order(work, records, jobs=options.jobs):
        if isinstance(result, Failure):
            failures += 1
            console.complain(result.error)
            continue
        audited += 1
        verdicts += result.old_verdict != result.new_verdict
        if result.changes or result.also_met or result.no_longer_asked or result.old_verdict != result.new_verdict:
            changed += 1
            _say_impact(result)
    unread = f" {counted(failures, 'record')} could not be audited." if failures else ""
    tell(f"{changed} of {counted(audited, 'record')} change, {verdicts} of them in verdict.{unread}")
    return console.BAD_INPUT if failures else 0


def _say_impact(impact: Impact) -> None:
    terminal, old, new = console.terminal(), impact.old_verdict, impact.new_verdict
    say(terminal.styled(printable(f"{impact.file}: {f'still {new}' if old == new else f'{old} → {new}'}")))
    for clause, change, reasons in impact.changes:
        say(*terminal.wrapped(f"{clause}: {change}", "  ", "    "))
        say(*(line for reason in reasons for line in terminal.wrapped(reason, "    - ")))
    for heading, clauses in (("Asked besides, and met", impact.also_met), ("No longer asked", impact.no_longer_asked)):
        if clauses:
            say(*terminal.wrapped(f"{heading}: {listing(clauses)}.", "  ", "    "))
    say("")


def run_docs(options: Namespace) -> None:
    pack = load_pack(options.pack)
    suffix = options.output.suffix.lower() if options.output else ""
    if suffix in (".rules", ".yaml", ".yml"):
        raise VerifierError(f"{options.output}: A pack would take this for one of its files. Name it .md or .html.")
    as_html = options.format == "html" or (not options.format and suffix in (".html", ".htm"))
    console.emit([linked_page(pack) if as_html else manual(pack)], options.output, pack.files(), as_utf8=True)


def run_eval(options: Namespace) -> None:
    pack = with_settings(load_pack(options.pack), dict(options.set))
    expression = checked_expression(pack, options.expression)
    session = load_session(options.record, options.data_root, pack.additions)
    result = evaluated(expression, evaluator_for(pack, session, explaining=options.explain))
    terminal = console.terminal()
    say(*terminal.wrapped(result.type, "Type:  "), *terminal.wrapped(result.value, "Value: "))
    if result.rests_on:
        say(*terminal.wrapped(listing(result.rests_on), "Rests on: "))
    say(*tree_lines(result.steps, terminal))


def run_new(options: Namespace) -> None:
    say(*(printable(f"Wrote {path}") for path in start_pack(options.folder, options.extends)))


def run_lsp(options: Namespace) -> None:
    from verifier.language_server.server import serve

    serve()


def run_list(options: Namespace) -> None:
    for pack in map(load_pack, installed_packs()):
        extends = f", extends {pack.parent.name}" if pack.parent else ""
        say(f"{pack.name}: {pack.title}, {counted(len(pack.clauses), 'clause')}{extends}", f"  {pack.folder}")
