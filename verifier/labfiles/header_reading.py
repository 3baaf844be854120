"""Makes a header of a file's settings, under the names that the makers give them."""

import math
import re

from verifier.basics.message_text import quoted
from verifier.labfiles.header import Header, HeaderRange
from verifier.labfiles.settings import HERTZ_PER, METRES_PER, Amount, Settings
from verifier.labfiles.words import detector_named, key_of, polarization_named, trace_mode_named

DETECTOR = ("finaldetector", "scandetector", "tracedetector", "detector", "detection", "detektor", "det")
SWEEP_TIME = ("swt", "sweeptime", "scantime")
BANDWIDTH = ("rbw", "resolutionbandwidth", "resbw", "ifbw", "ifbandwidth", "bandwidth", "measbw", "bw")
VIDEO_BANDWIDTH = ("vbw", "videobandwidth", "videobw")
STEP = ("step", "stepsize", "frequencystep", "stepwidth")
DWELL = ("meastime", "measurementtime", "measuringtime", "dwelltime", "dwell")
ATTENUATION = ("rfatt", "rfattenuator", "rfattenuation", "attenuation", "atten")
_POLARIZATION = ("antennapolarization", "antennapolarisation", "polarization", "polarisation", "polarity", "pol")
_HEIGHT = ("antennaheight", "antheight", "height")
TRACE_MODE = ("tracemode", "tracetype", "function", "traceprocessingfunction")
_IMPEDANCE = ("inputimpedance", "impedance", "inputzcorrection", "inputz", "rfinput")
_FILTER = ("rbwfilterbw", "filterbw", "filtertype", "rbwtype", "rbwfilter", "filter")
_OFFSET = re.compile(r"((ref(erence)?)?(level|lvl)?|amp(litude|td|l)?|trace|y)offs(et)?")
_GAIN = re.compile(r"ext(ernal)?(preamp|amp)?(lifier)?gain")
_LOSS = re.compile(r"ext(ernal)?(att(en(uation|uator)?)?|loss)")
_TRANSDUCER = re.compile(r".*transducer.*|correction.*|ampcor.*|amplitudecorrections?")
_ARITHMETIC = re.compile(r"(trace)?math(function)?")
_NORMALIZING = re.compile(r"normali[sz](e|ed|ing|ation)(state)?")
_OVERLOAD = re.compile(r"(rf|if|adc|input)?(overload(ed)?|ovld|ovl|overrange)(state|status|detected|occurred)?")
OVERLOAD_IN_TEXT = re.compile(r"(?<!no )\b(overload(ed)?|over ?range|ovld|ifovl|übersteuert)\b", re.IGNORECASE)
_SWITCHED_OFF = ("", "off", "none", "no", "false", "0", "disabled", "aus")
# A bare number from here on can only be in Hz, and the measuring bandwidths below only in kHz.
_LEAST_BARE_HERTZ = 5000
_BARE_KILOHERTZ = (9, 120)
# No antenna stands this many metres high, or fewer centimetres.
_LEAST_BARE_CENTIMETRES = 20


def read_header(settings: Settings, index: int = 0, ranges: list[Settings] | None = None) -> Header:
    """`index` picks a trace's value. `ranges` are the file's scan table, whose edges `ranges.fitted` narrows."""
    if ranges:
        # A sweep time for the whole file is not that of each range.
        inherited = settings.without(SWEEP_TIME)
        declared = [part for own in ranges for part in _ranges(inherited.overridden(own), index)]
    else:
        declared = _ranges(settings, index)
    losses = [-loss for loss in _decibels(settings, _LOSS)]
    return Header(
        sweep_time_s=_sweep_time(settings),
        trace_mode=trace_mode_named(settings.text(*TRACE_MODE, index=index)),
        level_offset_db=max(_decibels(settings, _OFFSET), key=abs, default=None),
        external_gain_db=max(_decibels(settings, _GAIN) + losses, key=abs, default=None),
        trace_arithmetic=_is_on_for_trace(settings, _ARITHMETIC, index),
        normalized=_is_on_for_trace(settings, _NORMALIZING, index),
        overload=_is_overloaded(settings),
        input_impedance_ohm=_impedance(settings),
        filter_width_db=_filter_width([settings, *(ranges or ())]),
        log_power_averaging=_is_log_power(settings.text("averagetype", "averagemode", "avgtype")),
        unread=_unread(settings),
        ranges=tuple(declared),
    )


def _ranges(settings: Settings, index: int) -> list[HeaderRange]:
    """Just one, unless the settings give several bandwidths and do not say where each holds."""
    start, stop = settings.start_hertz(), settings.stop_hertz()
    heights = [height_in_metres(amount) for amount in settings.amounts(*_HEIGHT)]
    part = HeaderRange(
        from_mhz=-math.inf if start is None else start / 1e6,
        to_mhz=math.inf if stop is None else stop / 1e6,
        detector=stated_detector(settings, index),
        video_bandwidth_khz=min(_kilohertz(settings, VIDEO_BANDWIDTH), default=None),
        sweep_time_s=_sweep_time(settings),
        step_khz=_step(settings, stop),
        dwell_ms=min((1e3 * seconds for seconds in settings.seconds(*DWELL) if seconds > 0), default=None),
        polarization=polarization_named(settings.text(*_POLARIZATION)),
        antenna_height_m=heights[0] if heights else None,
        attenuation_db=settings.number(*ATTENUATION),
        transducer_on=_is_on([value for values in _rows(settings, _TRANSDUCER) for value in values or [""]]),
    )
    bandwidths = sorted(set(_kilohertz(settings, BANDWIDTH)))
    return [part._replace(bandwidth_khz=bandwidth) for bandwidth in bandwidths] or [part]


def stated_detector(settings: Settings, index: int = 0) -> str | None:
    text = settings.text(*DETECTOR, index=index)
    # A numeric code names no detector, but an unknown name is still not one of the standard's.
    is_a_name = re.search("[A-Za-z]", text) and key_of(text) != "auto"
    return detector_named(text) or ("other" if is_a_name else None)


def bandwidth_in_khz(amount: Amount, bare_hertz: bool = False) -> float | None:
    if amount.number <= 0:
        return None
    if amount.unit in HERTZ_PER:
        return amount.number * HERTZ_PER[amount.unit] / 1e3
    if bare_hertz or amount.number >= _LEAST_BARE_HERTZ:
        return amount.number / 1e3
    return amount.number if amount.number in _BARE_KILOHERTZ else None


def height_in_metres(amount: Amount) -> float | None:
    """Suites write 0 or -1 where no mast is connected."""
    if amount.number <= 0:
        return None
    bare_scale = 0.01 if amount.number >= _LEAST_BARE_CENTIMETRES else 1.0
    return round(amount.number * METRES_PER.get(amount.unit, bare_scale), 6)


def _kilohertz(settings: Settings, keys: tuple[str, ...]) -> list[float]:
    found = (bandwidth_in_khz(amount, settings.bare_hertz) for amount in settings.amounts(*keys))
    return [kilohertz for kilohertz in found if kilohertz]


def _sweep_time(settings: Settings) -> float | None:
    return sum(seconds for seconds in settings.seconds(*SWEEP_TIME) if seconds > 0) or None


def _step(settings: Settings, stop_hertz: float | None) -> float | None:
    """A step in percent is widest at the range's end."""
    percentages = [amount.number for amount in settings.amounts(*STEP) if amount.unit == "%"]
    steps = settings.hertz(*STEP) + [percent / 100 * (stop_hertz or 0) for percent in percentages]
    return max((hertz / 1e3 for hertz in steps if hertz > 0), default=None)


def _keys(settings: Settings, pattern: re.Pattern[str]) -> list[str]:
    """Without those that a switch of their own turns off."""
    keys = sorted(filter(pattern.fullmatch, settings.rows))
    return [key for key in keys if _is_on(settings.values(f"{key}state", f"{key}enable", f"{key}enabled")) is not False]


def _rows(settings: Settings, pattern: re.Pattern[str]) -> list[list[str]]:
    return [values for key in _keys(settings, pattern) for values in settings.rows[key]]


def _decibels(settings: Settings, pattern: re.Pattern[str]) -> list[float]:
    amounts = [amount for key in _keys(settings, pattern) for amount in settings.amounts(key)]
    return [amount.number for amount in amounts if amount.unit not in HERTZ_PER]


def _is_on(values: list[str]) -> bool | None:
    return any(key_of(value) not in _SWITCHED_OFF for value in values) if values else None


def _is_on_for_trace(settings: Settings, pattern: re.Pattern[str], index: int) -> bool | None:
    """One value holds for all traces. A numeric code other than 0 or 1 says nothing that we know."""
    states = []
    for values in _rows(settings, pattern):
        filled = list(filter(None, values))
        states += filled[index : index + 1] if len(filled) > 1 else filled
    return _is_on([state for state in states if not state.isdigit() or state in ("0", "1")])


def _is_overloaded(settings: Settings) -> bool | None:
    """As a switch, as a word alone in its row, or as the value of a status."""
    switches = [next(filter(None, values), "yes") for values in _rows(settings, _OVERLOAD)]
    values = (value for rows in settings.rows.values() for row in rows for value in row)
    return True if any(map(OVERLOAD_IN_TEXT.search, values)) else _is_on(switches)


def _impedance(settings: Settings) -> float | None:
    # A small bare number is that of a connector, or a code.
    amounts = [amount for key in _IMPEDANCE for amount in settings.amounts(key)]
    return next((amount.number for amount in amounts if amount.number > 9), None)


def _filter_width(all_settings: list[Settings]) -> float | None:
    texts = " ".join(settings.text(key) for settings in all_settings for key in _FILTER)
    return min(map(float, re.findall(r"\b([36]) ?dB", texts, re.IGNORECASE)), default=None)


def _is_log_power(text: str) -> bool | None:
    return "log" in text.lower() if re.search("[A-Za-z]", text) else None


def _unread(settings: Settings) -> str | None:
    """A statement that bears on the levels and cannot be understood."""
    bandwidths = [amount for amount in settings.amounts(*BANDWIDTH) if amount.number > 0]
    if bandwidths and not _kilohertz(settings, BANDWIDTH):
        return f"the bandwidth {bandwidths[0].number:g} without a unit"
    for key in (key for pattern in (_OFFSET, _GAIN, _LOSS) for key in _keys(settings, pattern)):
        if not settings.amounts(key) and _is_on(settings.values(key)[:1]):
            return f"the offset or gain {quoted(settings.text(key))}"
    return None
