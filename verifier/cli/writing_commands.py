"""What the `j551-record` commands that write a record do and print."""

from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path

from verifier.api import load_rules
from verifier.basics.errors import refuse
from verifier.basics.files import write_whole
from verifier.basics.message_text import counted, printable
from verifier.basics.resources import DEFAULT_PACK
from verifier.cli import console
from verifier.cli.pack_units import given_level
from verifier.lab_tools.converting import converted, form_of
from verifier.lab_tools.folder.account import Account
from verifier.lab_tools.folder.exports import Units
from verifier.lab_tools.new_record import Request, new_record
from verifier.lab_tools.pack_view import PackView

_OTHER_SPREADSHEETS = (".xls", ".xlsm", ".xlsb", ".ods", ".csv")


def _view(options: Namespace) -> PackView:
    return PackView(load_rules(options.rules, settings=dict(options.set)))


def run_new(options: Namespace) -> None:
    output: Path | None = options.output
    if output and output.suffix.lower() in _OTHER_SPREADSHEETS:
        raise refuse(str(output), "A record's workbook is XLSX. Name it .xlsx.")
    view = _view(options)
    request = Request(
        kind=options.kind,
        length_m=options.length,
        paths=[Path(path) for named in options.traces for path in console.expanded(str(named))],
        units=Units(given_level(options.unit, view.levels), options.frequency_unit, view.levels, view.factors),
        like=options.like,
        data_root=options.data_root,
        folder=output.parent if output else Path(),
        form=(form_of(output) if output else None) or "yaml",
        all_fields=options.all_fields,
    )
    made = new_record(view, request)
    account = list(_account_lines(made.account))
    if output:
        write_whole(output, made.content, overwrite=False)
        console.say(*account, printable(f"Wrote {output}"))
        if options.rules != DEFAULT_PACK:
            console.say(printable(f"A record does not name its standard. Audit it with --rules {options.rules}"))
    else:
        console.emit([made.content.decode()], as_utf8=True)
        console.complain("\n".join(account))
    _warn_of_outside(made.outside)


def run_convert(options: Namespace) -> None:
    made = converted(options.record, options.output, _view(options), options.data_root, all_fields=options.all_fields)
    write_whole(options.output, made.content, overwrite=False)
    console.say(printable(f"Wrote {options.output}"))
    _warn_of_outside(made.outside)


def _account_lines(account: Account) -> Iterator[str]:
    terminal = console.terminal()
    for heading, entries in account.items():
        yield printable(heading)
        for entry in entries:
            yield from terminal.wrapped(entry.text, "  ", "      ")
            for detail in entry.details:
                yield from terminal.wrapped(detail, "      ", "      ")


def _warn_of_outside(files: list[str]) -> None:
    if files:
        which = files[0] if len(files) == 1 else f"{files[0]}, and {counted(len(files) - 1, 'more file')},"
        console.complain(f"{which} lies outside the record's folder. Audit it with --data-root.")
