"""A record to fill in. The pack's own form says which runs it needs; trace files are fitted into them here."""

import json
import os
import re
from pathlib import Path
from typing import Any

from verifier.basics.errors import RulesError
from verifier.basics.message_text import listing, printable
from verifier.basics.spelling import plain_word
from verifier.engine.auditing import evaluator_for
from verifier.engine.named_values import value_of_name
from verifier.engine.values import Quantity
from verifier.labfiles.model import TraceData
from verifier.language.pack import Pack
from verifier.record.session import blank_session
from verifier.record.vocabulary import terms_of
from verifier.render.templates import fill_form

_FORM = "new-record.yaml.txt"
_RUN_ONLY = ("video_bandwidth_khz", "scan_time_ms_per_mhz")
_SHORT_FORMS = {"pre": "before", "post": "after", "amb": "ambient", "background": "ambient"}
_SHORT_FORMS |= {
    f"{side[0]}{polarization}": f"{side} {polarization}" for side in ("left", "right") for polarization in "hv"
}
_TOLD_APART_BY = ("side", "polarization", "plane", "when")


def new_record(
    pack: Pack,
    kind: str,
    length_m: float | None,
    files: dict[Path, list[TraceData]],
    folder: Path,
    unit: str | None,
    frequency_unit: str | None,
) -> str:
    folders = [each.folder for each in pack.lineage() if (each.folder / _FORM).is_file()]
    if not folders:
        raise RulesError(f"The pack {pack.name} has no {_FORM} to make a record from.")
    evaluator = evaluator_for(pack, blank_session(length_m))

    def number(name: str) -> int | None:
        value = value_of_name(evaluator, pack.names[name])
        return min(int(value.value), 1000) if isinstance(value, Quantity) else None

    given = {"unit": unit, "frequency_unit": frequency_unit}
    fitter = Fitter({path: _lines(path, traces, folder, given) for path, traces in files.items()})
    return fill_form(_FORM, folders, kind=kind, length=length_m, number=number, scans=fitter.scans)


def _lines(path: Path, traces: list[TraceData], folder: Path, given: dict[str, str | None]) -> list[str]:
    """What a file's header states, as lines of YAML. Where its traces differ, nothing is."""
    lines = []
    for key in ("detector", "bandwidth_khz", *_RUN_ONLY):
        value, *others = {getattr(trace.header, key) for trace in traces}
        if not others and (isinstance(value, float) or value in terms_of("run")["detector"].words):
            lines.append(f"{key}: {value if isinstance(value, str) else json.dumps(float(f'{value:.6g}'))}")
    lines += ["trace:", f"  file: {json.dumps(Path(os.path.relpath(path, folder)).as_posix(), ensure_ascii=False)}"]
    lines += [f"  {key}: {value}" for key, value in given.items() if value]
    if not traces[0].unit:
        lines.append("  unit:  # not in the file: dBuV/m, uV/m, dBuV or dBm")
    if len(traces) > 1:
        lines.append(f"  trace:  # which of {printable(listing((trace.name for trace in traces), 'or', most=6))}?")
    return lines


class Fitter:
    """Gives each planned scan the file whose name says that it is that scan."""

    def __init__(self, files: dict[Path, list[str]]) -> None:
        self.unplaced = files

    def scans(self, planned: list[dict[str, Any]], word: str = "") -> str:
        """The scans as a YAML list. Other files with `word` in their name fill the empty ones, and then add more."""
        placed = list(map(self._take_named, planned))
        rest = [self.unplaced.pop(path) for path in list(self.unplaced) if not word or word in _words(path)]
        entries = [
            _entry(_in_doubt(scan), rest.pop(0))
            if named is None and rest
            else _entry(scan, named or ["trace:", "  file:"])
            for scan, named in zip(planned, placed, strict=True)
        ]
        for lines in rest:
            entries.append(
                _entry({} if word else {"id": f"R{len(entries) + 1}", "side": "", "polarization": ""}, lines)
            )
        return "\n".join(entries)

    def _take_named(self, scan: dict[str, Any]) -> list[str] | None:
        wanted = {str(scan[key]) for key in _TOLD_APART_BY if key in scan}
        # A run may be 'after repair' too, but only a run is from the left or the right.
        fitting = [
            path
            for path in self.unplaced
            if wanted <= _words(path) and ("id" in scan or not _words(path) & {"left", "right"})
        ]
        # Of two files for one side and polarization, the name does not say which engine or position each is.
        return self.unplaced.pop(fitting[0]) if len(fitting) == 1 else None


def _words(path: Path) -> set[str]:
    typed = re.findall(r"[a-z]+", path.stem.lower())
    return {plain_word(word) for each in typed for word in _SHORT_FORMS.get(each, each).split()}


def _in_doubt(scan: dict[str, Any]) -> dict[str, Any]:
    return {
        key: value if key == "id" or not str(value).isalnum() else f" # {value}? The file's name does not say."
        for key, value in scan.items()
    }


def _entry(scan: dict[str, Any], from_file: list[str]) -> str:
    stated = [line for line in from_file if "id" in scan or not line.startswith(_RUN_ONLY)]
    keys = {line.partition(":")[0] for line in stated}
    own = [
        f"{key}: {json.dumps(value) if isinstance(value, bool) else value}"
        for key, value in scan.items()
        if key not in keys
    ]
    return "  - " + "\n    ".join(line.rstrip() for line in own + stated)
