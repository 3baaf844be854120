"""The `j551-rules` command. Its work is in `rules_commands`, which is slow to import."""

import argparse
from collections.abc import Sequence
from pathlib import Path

from verifier.basics.resources import DEFAULT_PACK
from verifier.cli import console

__all__ = ["main"]

_EXITS = (
    "PACK is an installed pack's name or a folder. "
    "Exit: 0 fine, 1 test, mutate or fmt --check found something, 2 bad rules or input."
)


def main(arguments: Sequence[str] | None = None) -> int:
    parser = console.new_parser("j551-rules", "Tools for those who write and change rule packs.", _EXITS)
    commands = console.Commands(parser, "verifier.cli.rules_commands")

    def command(name: str, help: str, *packs: str) -> argparse.ArgumentParser:
        added = commands.add(name, help)
        for pack in packs:
            added.add_argument(pack, type=console.pack_name, metavar=pack.upper())
        return added

    command("check", "list every error and warning in a pack", "pack")
    command("test", "run a pack's own examples", "pack")
    console.add_jobs(command("mutate", "list small changes that no example notices", "pack"), default=0)
    command("fmt", "lay a pack's files out in the one way", "pack").add_argument(
        "--check", action="store_true", help="change nothing, and only say which files would change"
    )
    command("diff", "say what two packs ask differently", "old", "new")
    impact = command("impact", "say which stored records change under new rules", "old", "new")
    impact.add_argument("records", nargs="+", metavar="RECORD_OR_FOLDER")
    console.add_data_root(impact)
    console.add_jobs(impact, default=1)
    docs = command("docs", "write a pack as a page to read", "pack")
    docs.add_argument("--format", choices=["markdown", "html"], help="default: by the extension of -o, else markdown")
    console.add_output(docs)
    evaluate = command("eval", "show an expression's type and value on a record", "pack")
    evaluate.add_argument("record", metavar="RECORD")
    evaluate.add_argument("expression", metavar="EXPRESSION", help='in quotes, such as "count(runs)"')
    evaluate.add_argument("--explain", action="store_true", help="show how the value came about")
    console.add_settings(evaluate)
    console.add_data_root(evaluate)
    new = command("new", "start a pack that extends another")
    new.add_argument("folder", type=Path, metavar="FOLDER")
    new.add_argument("--extends", default=DEFAULT_PACK, metavar="PACK", help="default: %(default)s")
    command("lsp", "serve a text editor, by the Language Server Protocol").add_argument(
        "--stdio", action="store_true", help="talk over standard input and output, as is done anyway"
    )
    command("list", "show the installed packs")
    return console.run(parser.parse_args, arguments)
