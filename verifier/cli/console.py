"""What the three commands share: parsing arguments, writing output, and ending without a traceback."""

import argparse
import codecs
import contextlib
import errno
import io
import os
import shutil
import sys
from collections.abc import Callable, Iterable, Sequence
from importlib import import_module
from pathlib import Path

from verifier.basics.collector import tune_for_a_command
from verifier.basics.errors import InputError, VerifierError, unexpected
from verifier.basics.files import replacing, require_not_input
from verifier.basics.message_text import capitalized, printable
from verifier.basics.resources import DEFAULT_PACK, PACKS
from verifier.cli.wildcards import expanded as expanded
from verifier.render.terminal import Terminal
from verifier.version import __version__

BAD_INPUT = 2
_INTERRUPTED = 130
_PLAIN_SIGNS = {"→": "->", "±": "+/-", "µ": "u", "…": "...", "°": "deg"}


def _in_plain_signs(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    signs = error.object[error.start : error.end]
    return "".join(_PLAIN_SIGNS.get(sign) or ascii(sign)[1:-1] for sign in signs), error.end


def new_parser(name: str, description: str, epilog: str | None = None) -> argparse.ArgumentParser:
    # No abbreviations: one that works today could turn ambiguous in the next release.
    parser = argparse.ArgumentParser(prog=name, description=description, epilog=epilog, allow_abbrev=False)
    parser.add_argument("--version", action="version", version=f"{name} {__version__}")
    return parser


class Commands:
    """A parser's commands. `check` is carried out by `run_check` in the module, which is imported only then."""

    def __init__(self, parser: argparse.ArgumentParser, module: str) -> None:
        self._parsers, self.module = parser.add_subparsers(required=True, metavar="COMMAND"), module

    def add(self, name: str, help: str) -> argparse.ArgumentParser:
        module, function = self.module, f"run_{name.replace('-', '_')}"
        parser = self._parsers.add_parser(name, help=help, description=f"{capitalized(help)}.", allow_abbrev=False)
        parser.set_defaults(command=lambda options: getattr(import_module(module), function)(options))
        return parser


def _setting(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f"write NAME=VALUE, not {text!r}")
    return name.strip(), value


def pack_name(text: str) -> str:
    if (
        (PACKS / text).is_dir()
        and text == Path(text).name
        and os.path.isdir(text)
        and not os.path.samefile(text, PACKS / text)
    ):
        complain(f"Note: {text} is the installed pack. For the folder of that name, write ./{text}")
    return text


def _folder(text: str) -> Path:
    if not os.path.isdir(text):
        raise argparse.ArgumentTypeError(f"{text!r} is not a folder")
    return Path(text)


def _jobs(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError(f"{text!r} is not a number of processes")
    return int(text)


def add_rules(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--rules",
        type=pack_name,
        default=DEFAULT_PACK,
        metavar="NAME_OR_FOLDER",
        help="the rule pack (default: %(default)s)",
    )
    add_settings(parser)


def add_settings(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--set",
        action="append",
        default=[],
        type=_setting,
        metavar="NAME=VALUE",
        help="change a ruling or parameter; may be repeated",
    )


def add_folder(parser: argparse.ArgumentParser, flag: str, help: str) -> None:
    parser.add_argument(flag, type=_folder, metavar="FOLDER", help=help)


def add_data_root(parser: argparse.ArgumentParser) -> None:
    add_folder(parser, "--data-root", "let records read files under this folder too")


def add_jobs(parser: argparse.ArgumentParser, default: int) -> None:
    parser.add_argument(
        "--jobs",
        type=_jobs,
        nargs="?",
        const=0,
        default=default,
        metavar="N",
        help="processes to use; 0 or no number: all cores (default: %(default)s)",
    )


def add_output(parser: argparse.ArgumentParser, help: str = "write to this file") -> None:
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help=help)


def run(parse: Callable[[Sequence[str] | None], argparse.Namespace], arguments: Sequence[str] | None) -> int:
    """Runs the command that the arguments name, which is their `command`."""
    # Arrays here are small, and starting a thread a core for them costs more than it gains.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    tune_for_a_command()
    codecs.register_error("plain_signs", _in_plain_signs)
    # A program that is started without a console, as by pythonw, has neither stream.
    sys.stdout = sys.stdout or io.TextIOWrapper(io.BytesIO())
    sys.stderr = sys.stderr or io.TextIOWrapper(io.BytesIO())
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="plain_signs")
    try:
        options = parse(arguments)
        return int(options.command(options) or 0)
    except KeyboardInterrupt:
        return _INTERRUPTED
    except Exception as error:
        complain(
            str(error) if isinstance(error, VerifierError) else unexpected(error), wrap=isinstance(error, InputError)
        )
        return BAD_INPUT


def complain(text: str, *, wrap: bool = False) -> None:
    # In a pipe each fault stays on one line, for editors and grep.
    wrap = wrap and sys.stderr.isatty()
    # With nobody left to read it, the work still goes on.
    with contextlib.suppress(OSError):
        for line in text.splitlines():
            print("\n".join(terminal().wrapped(line, rest="  ")) if wrap else printable(line), file=sys.stderr)


def warn(text: str) -> None:
    complain(f"Warning: {text}", wrap=True)


def terminal(output: Path | None = None) -> Terminal:
    if output or not sys.stdout.isatty():
        return Terminal()
    # The old Windows console would show the colour codes as text.
    is_capable = os.environ.get("TERM") != "dumb" and (os.name != "nt" or "WT_SESSION" in os.environ)
    return Terminal(
        min(max(shutil.get_terminal_size().columns, 60), 110), is_capable and not os.environ.get("NO_COLOR")
    )


def emit(
    parts: Iterable[str | bytes], output: Path | None = None, inputs: Iterable[Path] = (), *, as_utf8: bool = False
) -> None:
    """Writes to a file, or else to standard output. `inputs` is read last, so it may grow while the parts come."""
    if output:
        with replacing(output) as file:
            file.writelines(part.encode(errors="replace") if isinstance(part, str) else part for part in parts)
            require_not_input(output, inputs)
        return
    for part in parts:
        try:
            if isinstance(part, str) and (not as_utf8 or sys.stdout.isatty()):
                sys.stdout.write(part)
            else:
                sys.stdout.buffer.write(part.encode(errors="replace") if isinstance(part, str) else part)
            sys.stdout.flush()
        except OSError as error:
            # After `| head` the work goes on unseen, so that the exit code still tells the verdict.
            _silence_output()
            # Windows reports a closed pipe as EINVAL.
            if not isinstance(error, BrokenPipeError) and error.errno != errno.EINVAL:
                raise VerifierError(f"The output cannot be written: {error.strerror}.") from None


def _silence_output() -> None:
    # A program that calls `main` may have put something in place of the output that is no file.
    with contextlib.suppress(OSError, ValueError, AttributeError), open(os.devnull, "wb") as nowhere:
        os.dup2(nowhere.fileno(), sys.stdout.fileno())


def say(*lines: str) -> None:
    emit(["".join(f"{line}\n" for line in lines)])


def tell(*paragraphs: str) -> None:
    """Says sentences, wrapped and made safe to print."""
    say(*(line for paragraph in paragraphs for line in terminal().wrapped(paragraph, rest="  ")))
