"""Copies from a record what its report must identify. It judges nothing."""

import datetime
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from verifier.audit.particulars import Equipment, RecordSummary, RunSummary, SiteSummary
from verifier.basics.spelling import plain_word
from verifier.record.defaults import stated_extra, stated_field
from verifier.record.fields import Part
from verifier.record.measurements import Run
from verifier.record.models import Record
from verifier.record.session_data import Session
from verifier.record.vocabulary import Term, terms_of

_CONDITIONS = (
    "sample",
    "engine",
    "mode",
    "side",
    "position",
    "plane",
    "polarization",
    "detector",
    "bandwidth_khz",
    "antenna",
    "cable",
    "preamplifier",
    "attenuation_db",
    "antenna_distance_m",
    "antenna_height_m",
    "engine_rpm",
    "speed_kmh",
    "loaded",
    "weather",
    "date",
    "superseded_by",
)
# Stated once for all runs, these still say nothing of a vehicle that stands with its key on, or charges.
_OF_A_RUNNING_ENGINE = ("engine_rpm", "speed_kmh", "loaded")


def record_summary(session: Session, facts: Mapping[str, Term]) -> RecordSummary:
    """`facts` are the pack's, by their whole names."""
    choices = [term for name, term in facts.items() if name.startswith("run.extra.") and _is_a_choice(term)]
    record = session.record
    test_object = record.test_object
    return RecordSummary(
        id=record.id,
        laboratory=record.laboratory,
        customer=record.customer,
        report_number=record.report_number,
        tested_by=record.tested_by,
        date=_plain(record.date),
        purpose=record.purpose,
        kind=test_object.kind,
        description=test_object.description,
        manufacturer=test_object.manufacturer,
        model=test_object.model,
        serial=test_object.serial,
        notes=record.notes,
        site=SiteSummary(**_copied(record.site, SiteSummary)) if record.site else None,
        equipment=list(_equipment(record)),
        uncertainty_db=record.instrument.uncertainty_db if record.instrument else None,
        runs=[_run(session, index, run, choices) for index, run in enumerate(record.runs or ())],
        sha256=session.sha256,
        data_files=dict(sorted(session.data.hashes.items())),
    )


def _is_a_choice(fact: Term) -> bool:
    """One word of a few, such as the charging supply, tells one set-up from another."""
    return bool(fact.words) and not fact.is_list


def _plain(value: Any) -> Any:
    if isinstance(value, datetime.date):
        return value.isoformat()
    if isinstance(value, list):
        return ", ".join(value)
    return value


def _copied(part: Part, summary: type[SiteSummary | Equipment]) -> dict[str, Any]:
    """The fields that a part of the record shares with its summary."""
    return {key: _plain(getattr(part, key, None)) for key in summary.model_fields if key != "kind"}


def _equipment(record: Record) -> Iterator[Equipment]:
    if record.instrument:
        yield Equipment(kind="instrument", **_copied(record.instrument, Equipment))
    for antenna in record.antennas or ():
        yield Equipment(kind="antenna", **_copied(antenna, Equipment))
    for cable in record.cables or ():
        yield Equipment(kind="cable", **_copied(cable, Equipment))
    for preamplifier in record.preamplifiers or ():
        yield Equipment(kind="preamplifier", **_copied(preamplifier, Equipment))


@cache
def _defaults() -> dict[str, Any]:
    return {term.key: term.default for term in terms_of("run").values()}


def _run(session: Session, index: int, run: Run, choices: list[Term]) -> RunSummary:
    conditions = {}
    for key in _CONDITIONS:
        value = stated_field(session, "run", f"/runs/{index}", run, key).value
        if value is None:
            value = _defaults().get(key)
        if value is not None:
            conditions[key] = _plain(value)
    if conditions["mode"] != _defaults()["mode"]:
        for key in _OF_A_RUNNING_ENGINE:
            if getattr(run, key) is None:
                conditions.pop(key, None)
    if finals := run.quasi_peak_finals:
        is_empty = finals.file is None and (finals.level is None or not finals.level.size)
        conditions["quasi_peak_finals"] = not is_empty
    chosen = {}
    for fact in choices:
        word = stated_extra(session, "run", f"/runs/{index}", run, fact.key).value
        if word is not None:
            chosen[fact.title] = plain_word(str(word))
    return RunSummary(id=run.id or f"no. {index + 1}", conditions=conditions, choices=chosen)
