"""The `j551-record` command. Its work is in the `*_commands` modules, which are slow to import."""

import argparse
from collections.abc import Sequence
from pathlib import Path

from verifier.basics import spelling
from verifier.cli import console

__all__ = ["main"]


def main(arguments: Sequence[str] | None = None) -> int:
    parser = console.new_parser(
        "j551-record", "Tools for those who write session records.", "Exit: 0 done, 2 bad input or usage."
    )
    commands = console.Commands(parser, "verifier.cli.writing_commands")
    _add_writing_commands(commands)
    commands.module = "verifier.cli.record_commands"
    _add_record_commands(commands)
    commands.module = "verifier.cli.calculator_commands"
    _add_calibration_commands(commands)
    _add_suppressor_commands(commands)
    return console.run(parser.parse_args, arguments)


def _number(text: str) -> float:
    try:
        number = float(text)
        if abs(number) < 1e12:
            return number
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"{text!r} is not a number with a decimal point and no unit")


def _positive(text: str) -> float:
    if (number := _number(text)) < 1e-12:
        raise argparse.ArgumentTypeError(f"{text!r} is not above zero")
    return number


def _add_units(parser: argparse.ArgumentParser, *, levels: bool, of_pack: bool = False) -> None:
    """`of_pack` lets --unit be one that a pack declares, which the command must check."""
    parser.add_argument(
        "--frequency-unit",
        type=lambda text: spelling.frequency_unit(text) or text,
        choices=list(spelling.HERTZ_PER),
        help="for a file that states none",
    )
    if levels:
        parser.add_argument(
            "--unit",
            type=lambda text: spelling.level_unit(text) or text,
            choices=None if of_pack else list(spelling.QUANTITY_OF),
            help="the level unit, such as dBuV or dBuV/m, for a file that states none",
        )


def _add_declaring_pack(parser: argparse.ArgumentParser, help: str) -> None:
    parser.add_argument("--rules", type=console.pack_name, metavar="NAME_OR_FOLDER", help=help)


def _add_writing_commands(commands: console.Commands) -> None:
    new = commands.add("new", "write a record to fill in, laid out from a folder of exports")
    new.add_argument("kind", choices=["car", "electric", "hybrid", "boat", "device"])
    new.add_argument("traces", nargs="*", type=Path, metavar="FILE_OR_FOLDER", help="the traces and tables")
    new.add_argument("--like", type=Path, metavar="RECORD", help="take site and equipment from this earlier record")
    new.add_argument(
        "--length", type=_positive, metavar="METRES", help="the object's length, to lay out its antenna positions"
    )
    _add_units(new, levels=True, of_pack=True)
    console.add_output(new, "write to this file, which must not exist: .xlsx, .yaml or .json")
    console.add_rules(new)
    convert = commands.add("convert", "write a record in another form: JSON, YAML or XLSX")
    convert.add_argument("record", type=Path, metavar="RECORD")
    convert.add_argument(
        "-o", "--output", type=Path, required=True, metavar="FILE", help="its extension picks the form; must not exist"
    )
    console.add_rules(convert)
    for parser in (new, convert):
        parser.add_argument("--all-fields", action="store_true", help="in a workbook, also those that no clause needs")
        console.add_data_root(parser)


def _add_record_commands(commands: console.Commands) -> None:
    schema = commands.add("schema", "print the record's JSON Schema")
    schema.add_argument("--audit", action="store_true", help="print the audit's schema instead")
    _add_declaring_pack(schema, "a rule pack whose words, units and facts the schema takes in")
    console.add_output(schema)
    commands.module = "verifier.cli.lab_file_commands"
    for name, help in (
        ("trace", "show what is read from a trace file"),
        ("table", "show what is read from a correction table"),
    ):
        shown = commands.add(name, help)
        shown.add_argument("file", type=Path, metavar="FILE")
        shown.add_argument("--format", choices=["text", "json"], default="text")
        shown.add_argument("--sheet", help="its name, where several sheets of a workbook hold numbers")
        _add_units(shown, levels=name == "trace", of_pack=True)
        _add_declaring_pack(shown, "a rule pack that declares the file's unit")
    shown.add_argument("--column", help="a heading, or the column's number from 1")
    commands.module = "verifier.cli.record_commands"
    review = commands.add("review", "write the form on which a person closes review findings")
    review.add_argument("record", metavar="RECORD")
    console.add_output(review, "write to this file, which must not exist")
    review.add_argument("--singly", action="store_true", help="an entry for each finding, not for each clause")
    console.add_rules(review)
    console.add_data_root(review)


def _calculator(commands: console.Commands, name: str, help: str) -> argparse.ArgumentParser:
    parser = commands.add(name, help)
    parser.add_argument("--format", choices=["text", "csv", "json"], help="default: by the extension of -o, else text")
    console.add_output(parser)
    console.add_rules(parser)
    return parser


def _add_calibration_commands(commands: console.Commands) -> None:
    limit = _calculator(commands, "limit", "print a pack's limit, or export it for a receiver")
    limit.add_argument("frequencies", nargs="*", type=_positive, metavar="MHZ", help="default: the whole range")
    limit.add_argument(
        "--detector", type=spelling.plain_word, choices=["peak", "quasi_peak", "average"], default="quasi_peak"
    )
    limit.add_argument("--bandwidth", type=_positive, metavar="KHZ", help="default: the pack's")
    limit.add_argument("--distance", type=_positive, metavar="METRES", help="default: the pack's")
    cable = _calculator(commands, "cable-loss", "work out a cable's loss from voltages")
    cable.add_argument("file", type=Path, metavar="FILE", help="columns: frequency, input voltage, output voltage")
    _add_units(cable, levels=False)
    antenna = _calculator(commands, "antenna-factor", "work out an antenna's factor by substitution")
    antenna.add_argument("--dipole-factor", type=Path, required=True, metavar="TABLE")
    antenna.add_argument("--dipole", type=Path, required=True, metavar="TRACE", help="the readings with the dipole")
    antenna.add_argument(
        "--antenna", type=Path, required=True, metavar="TRACE", help="the readings with the antenna in its place"
    )
    antenna.add_argument("--column", help="of the dipole's table")
    antenna.add_argument("--trace", help="name or number, where the files hold several")
    _add_units(antenna, levels=True)


def _add_suppressor_commands(commands: console.Commands) -> None:
    field = _calculator(commands, "field-loss", "a suppressor's insertion loss by field comparison")
    field.add_argument("without", type=Path, metavar="WITHOUT", help="the trace without suppressors")
    field.add_argument("with_suppressors", type=Path, metavar="WITH", help="the trace with them")
    field.add_argument("--trace", help="name or number, where the files hold several")
    _add_units(field, levels=True)
    box = _calculator(commands, "box-loss", "a suppressor's insertion loss by the box method")
    box.add_argument("file", type=Path, metavar="TABLE", help="the variable attenuator's settings in dB")
    box.add_argument(
        "--fixed", type=_number, required=True, metavar="DB", help="all fixed attenuators in the box's path together"
    )
    impedance = _calculator(commands, "convert-loss", "an insertion loss at another impedance")
    impedance.add_argument("loss", metavar="DB_OR_TABLE")
    impedance.add_argument("--from", dest="measured_at", type=_positive, required=True, metavar="OHM")
    impedance.add_argument("--to", dest="wanted_at", type=_positive, required=True, metavar="OHM")
    for parser in (box, impedance):
        parser.add_argument("--column", help="a heading, or the column's number from 1")
        _add_units(parser, levels=False)
