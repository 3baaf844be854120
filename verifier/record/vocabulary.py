"""What rules can say about a record: its kinds of thing and their fields, read off the models."""

import datetime
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, NamedTuple, Union, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from verifier.basics.units import ANTENNA_FACTOR, DATE, DB, FIELD_STRENGTH, MHZ, PLAIN, READING, UNITS, Unit
from verifier.labfiles.header import DETECTORS, POLARIZATIONS, TRACE_MODES
from verifier.record import equipment, measurements, models
from verifier.record.fields import UNIT_SUFFIXES, RefersTo, unit_of

Sort = Literal["number", "truth", "word", "text", "thing", "curve", "points", "range"]

KINDS: dict[str, type[BaseModel]] = {
    "record": models.Record,
    "test_object": models.TestObject,
    "engine": models.Engine,
    "variant": models.Variant,
    "site": models.Site,
    "instrument": equipment.Instrument,
    "antenna": equipment.Antenna,
    "substitution": equipment.Substitution,
    "cable": equipment.Cable,
    "preamplifier": equipment.Preamplifier,
    "sub_band": models.SubBand,
    "transmission": models.Transmission,
    "ambient_scan": measurements.AmbientScan,
    "noise_floor_scan": measurements.Scan,
    "run": measurements.Run,
    "auxiliary_antenna": measurements.AuxiliaryAntenna,
    "trace": measurements.Trace,
}
KIND_OF = {model: kind for kind, model in KINDS.items()}
SCAN_KINDS = ("run", "ambient_scan", "noise_floor_scan")
_HIDDEN = {"extra", "format", "run_defaults", "frequency_mhz", "level", "frequency_unit", "unit"}


class Term(NamedTuple):
    """One field as rules see it."""

    key: str
    title: str
    sort: Sort
    unit: Unit = PLAIN
    words: tuple[str, ...] = ()
    kind: str = ""
    is_list: bool = False
    refers_to: str = ""
    default: Any = None


_BAND_RANGE = {"range": Term("range", "range", "range", MHZ)}
_TABLES_TAKEN = {"tables_taken": Term("tables_taken", "tables taken from files", "text")}
_DERIVED = {
    "antenna": _TABLES_TAKEN,
    "cable": _TABLES_TAKEN,
    "preamplifier": _TABLES_TAKEN,
    "sub_band": _BAND_RANGE,
    "transmission": _BAND_RANGE,
    "trace": {
        "quantity": Term("quantity", "quantity measured", "word", words=("field_strength", "voltage", "power")),
        "field_strength": Term("field_strength", "field strength", "points", FIELD_STRENGTH),
        "voltage": Term("voltage", "reading", "points", READING),
        "power": Term("power", "reading", "points", UNITS["dBm"]),
        "decibels": Term("decibels", "levels as recorded", "points", DB),
        "frequencies": Term("frequencies", "frequencies", "points", MHZ),
        "stated_range": Term("range_mhz", "stated range", "range", MHZ),
        "range": Term("range", "range scanned", "range", MHZ),
        "fingerprint": Term("fingerprint", "fingerprint of the levels", "text"),
        "taken": Term("taken", "trace taken from the file", "text"),
        "header": Term("header", "file header", "thing", kind="header"),
    },
}
_MEASURED_WITH = {
    "detector": Term("detector", "detector in the file", "word", words=DETECTORS),
    "bandwidth": Term("bandwidth_khz", "bandwidth in the file", "number", UNITS["kHz"]),
    "video_bandwidth": Term("video_bandwidth_khz", "video bandwidth in the file", "number", UNITS["kHz"]),
    "scan_time": Term("scan_time_ms_per_mhz", "scan time in the file", "number", UNITS["ms/MHz"]),
    "step": Term("step_khz", "frequency step in the file", "number", UNITS["kHz"]),
    "dwell": Term("dwell_ms", "dwell time in the file", "number", UNITS["ms"]),
    "polarization": Term("polarization", "polarization in the file", "word", words=POLARIZATIONS),
    "antenna_height": Term("antenna_height_m", "antenna height in the file", "number", UNITS["m"]),
    "antenna_distance": Term("antenna_distance_m", "antenna distance in the file", "number", UNITS["m"]),
    "attenuation": Term("attenuation_db", "input attenuation in the file", "number", DB),
    "transducer_on": Term("transducer_on", "transducer on in the instrument", "truth"),
}
# Kinds of thing that a lab file gives. Each is a NamedTuple whose attributes are the keys of its terms.
FILE_KINDS = {
    "header": {
        **_MEASURED_WITH,
        "ranges": Term("ranges", "ranges in the file", "thing", kind="header_range", is_list=True, default=[]),
        "mixed_bandwidths": Term("mixed_bandwidths", "file joins ranges of different bandwidth", "truth"),
        "trace_mode": Term("trace_mode", "trace mode in the file", "word", words=TRACE_MODES),
        "level_offset": Term("level_offset_db", "level offset in the instrument", "number", DB),
        "external_gain": Term("external_gain_db", "external gain in the instrument", "number", DB),
        "trace_arithmetic": Term("trace_arithmetic", "trace arithmetic on in the instrument", "truth"),
        "normalized": Term("normalized", "normalizing on in the instrument", "truth"),
        "overload": Term("overload", "overload in the file", "truth"),
        "input_impedance": Term("input_impedance_ohm", "input impedance in the file", "number", UNITS["ohm"]),
        "filter_width": Term("filter_width_db", "drop at which the filter's width is stated", "number", DB),
        "unread": Term("unread", "statement in the file that was not understood", "text"),
        "log_power_averaging": Term("log_power_averaging", "averaging of logarithmic power", "truth"),
    },
    "header_range": {
        "from": Term("from_mhz", "first frequency", "number", MHZ),
        "to": Term("to_mhz", "last frequency", "number", MHZ),
        **_BAND_RANGE,
        **_MEASURED_WITH,
    },
}


def unwrap(annotation: Any) -> tuple[Any, bool]:
    """The type inside Optional, Annotated and list, and whether it was in a list."""
    origin = get_origin(annotation)
    if origin in (Union, UnionType, Annotated):
        return unwrap(next(argument for argument in get_args(annotation) if argument is not NoneType))
    if origin is list:
        return unwrap(get_args(annotation)[0])[0], True
    return annotation, False


def reference_of(field: FieldInfo) -> str:
    return next((mark.pointer for mark in field.metadata if isinstance(mark, RefersTo)), "")


def _term(key: str, field: FieldInfo) -> Term:
    inner, is_list = unwrap(field.annotation)
    default = field.json_schema_extra.get("default") if isinstance(field.json_schema_extra, dict) else None
    term = Term(key, field.title or key, "text", is_list=is_list, default=default)
    if pointer := reference_of(field):
        return term._replace(sort="thing", kind=pointer.rpartition("/")[2].removesuffix("s"), refers_to=pointer)
    if get_origin(inner) is Literal:
        return term._replace(sort="word", words=get_args(inner))
    if inner is measurements.Table:
        return term._replace(sort="curve", unit=ANTENNA_FACTOR if key.startswith("factor") else DB)
    if inner in KIND_OF:
        return term._replace(sort="thing", kind=KIND_OF[inner])
    if inner in (int, float, datetime.date):
        return term._replace(sort="number", unit=DATE if inner is datetime.date else UNITS[unit_of(key) or ""])
    return term._replace(sort="truth") if inner is bool else term


def _name_in_rules(key: str) -> str:
    # `engine_rpm` keeps its ending, since `engine` is another field.
    suffix = next((suffix for suffix in UNIT_SUFFIXES if key.endswith(suffix) and suffix != "_rpm"), "")
    return key.removesuffix(suffix)


@cache
def terms_of(kind: str) -> dict[str, Term]:
    if kind in FILE_KINDS:
        return FILE_KINDS[kind]
    fields = KINDS[kind].model_fields.items()
    return {_name_in_rules(key): _term(key, field) for key, field in fields if key not in _HIDDEN} | _DERIVED.get(
        kind, {}
    )
