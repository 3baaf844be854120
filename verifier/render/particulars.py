"""Who tested what, where, how and with which equipment, as ISO/IEC 17025, 7.8.2, has a report say."""

from typing import NamedTuple

from verifier.audit.model import Audit
from verifier.audit.particulars import Equipment, RecordSummary, RunSummary
from verifier.basics.message_text import capitalized
from verifier.render.tables import TableText
from verifier.render.wording import plain_word

NOT_GIVEN = "not given"
_SITE_TYPES = {"oats": "open site", "alse": "chamber", "water": "water site"}


class Condition(NamedTuple):
    key: str
    heading: str
    unit: str = ""
    # One of our words, as opposed to a name that the laboratory chose.
    is_word: bool = False
    # A pack's own fact, whose key is its title.
    is_choice: bool = False

    def of(self, run: RunSummary) -> str | float | bool | None:
        return run.choices.get(self.key) if self.is_choice else run.conditions.get(self.key)


_CONDITIONS = (
    Condition("sample", "Sample"),
    Condition("engine", "Engine"),
    Condition("mode", "Mode", is_word=True),
    Condition("side", "Side"),
    Condition("position", "Position"),
    Condition("plane", "Plane"),
    Condition("polarization", "Polarization"),
    Condition("detector", "Detector", is_word=True),
    Condition("quasi_peak_finals", "Quasi-peak finals"),
    Condition("bandwidth_khz", "Bandwidth", "kHz"),
    Condition("antenna", "Antenna"),
    Condition("cable", "Cable"),
    Condition("preamplifier", "Preamplifier"),
    Condition("attenuation_db", "Attenuation", "dB"),
    Condition("antenna_distance_m", "Distance", "m"),
    Condition("antenna_height_m", "Height", "m"),
    Condition("engine_rpm", "Engine speed", "rpm"),
    Condition("speed_kmh", "Road speed", "km/h"),
    Condition("loaded", "Under load"),
    Condition("weather", "Weather", is_word=True),
    Condition("date", "Date"),
    Condition("superseded_by", "Superseded by"),
)


def record_facts(audit: Audit) -> list[tuple[str, str]]:
    """Those that the record gives."""
    return [(name, text) for name, text in _facts(audit).items() if text]


def identification(audit: Audit) -> list[tuple[str, str]]:
    """The same, and what an assessor would look for is shown as lacking."""
    optional = ("Record", "File", "Notes")
    return [(name, text or NOT_GIVEN) for name, text in _facts(audit).items() if text or name not in optional]


def _facts(audit: Audit) -> dict[str, str | None]:
    record = audit.record
    return {
        "Record": record.id,
        "File": audit.file,
        "Object": ": ".join(filter(None, (plain_word(record.kind), record.description))),
        "Purpose": plain_word(record.purpose),
        "Laboratory": record.laboratory,
        "Test date": record.date,
        "Report number": record.report_number,
        "Customer": record.customer,
        "Make and model": " ".join(filter(None, (record.manufacturer, record.model))),
        "Serial or VIN": record.serial,
        "Site": _site(record),
        "Climate": _climate(record),
        "Tested by": record.tested_by,
        "Uncertainty": None if record.uncertainty_db is None else f"{record.uncertainty_db:g} dB",
        "Notes": record.notes,
    }


def _site(record: RecordSummary) -> str:
    if record.site is None:
        return ""
    kind = _SITE_TYPES.get(record.site.type or "", record.site.type)
    return f"{record.site.name} ({kind})" if record.site.name and kind else record.site.name or kind or ""


def _climate(record: RecordSummary) -> str:
    parts = []
    if record.site and record.site.temperature_c is not None:
        parts.append(f"{record.site.temperature_c:g} °C")
    if record.site and record.site.humidity_percent is not None:
        parts.append(f"{record.site.humidity_percent:g} % relative humidity")
    return ", ".join(parts)


def equipment_table(record: RecordSummary) -> TableText | None:
    names = ["Equipment", "Make and model", "Serial", "Calibrated", "Due", "Checked"]
    rows = [_equipment_row(piece) for piece in record.equipment]
    return TableText(names, names, [""] * len(names), [False] * len(names), rows) if rows else None


def _equipment_row(piece: Equipment) -> list[str]:
    kind = plain_word(piece.type or "")
    if piece.kind == "instrument":
        name = capitalized(kind or piece.kind)
    else:
        name = f"{capitalized(piece.kind)} {piece.id}" + (f" ({kind})" if kind else "")
    model = " ".join(filter(None, (piece.manufacturer, piece.model)))
    stated = (model, piece.serial, piece.calibrated_on, piece.calibration_due, piece.checked_on)
    return [name, *(text or "–" for text in stated)]


def _conditions(record: RecordSummary) -> list[Condition]:
    titles = dict.fromkeys(title for run in record.runs for title in run.choices)
    return [*_CONDITIONS, *(Condition(title, capitalized(title), is_word=True, is_choice=True) for title in titles)]


def shared_conditions(record: RecordSummary) -> str:
    """What holds for every run, as a sentence."""
    parts = [
        f"{condition.heading.lower()}: {_shown(record.runs[0], condition)} {condition.unit}".rstrip()
        for condition in _conditions(record)
        if not _varies(record, condition) and record.runs and condition.of(record.runs[0]) is not None
    ]
    if not parts:
        return ""
    who = f"run {record.runs[0].id}" if len(record.runs) == 1 else f"all {len(record.runs)} runs"
    return f"For {who} – {'; '.join(parts)}."


def runs_table(record: RecordSummary) -> TableText | None:
    """What differs from run to run. Runs that differ only in their sample share a row."""
    varying = [condition for condition in _conditions(record) if _varies(record, condition)]
    if not varying:
        return None
    others = [condition for condition in varying if condition.key != "sample"]
    alike: dict[tuple[str, ...], list[RunSummary]] = {}
    for run in record.runs:
        alike.setdefault(tuple(_shown(run, condition) for condition in others), []).append(run)
    rows = [[", ".join(_with_sample(run, varying) for run in runs), *cells] for cells, runs in alike.items()]
    names = ["Run" if others == varying else "Run (sample)", *(condition.heading for condition in others)]
    units = ["", *(condition.unit for condition in others)]
    columns = [f"{name} ({unit})" if unit else name for name, unit in zip(names, units, strict=True)]
    return TableText(columns, names, units, list(map(bool, units)), rows)


def _with_sample(run: RunSummary, varying: list[Condition]) -> str:
    if any(condition.key == "sample" for condition in varying) and "sample" in run.conditions:
        return f"{run.id} ({run.conditions['sample']})"
    return run.id


def _varies(record: RecordSummary, condition: Condition) -> bool:
    return len({condition.of(run) for run in record.runs}) > 1


def _shown(run: RunSummary, condition: Condition) -> str:
    value = condition.of(run)
    if value is None:
        return "–"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return plain_word(value) if condition.is_word else value
    return f"{value:.10g}"
