"""Makes a header of a file's settings, under the names that the makers give them."""

import math
import re
from collections.abc import Iterator

from verifier.basics.message_text import quoted
from verifier.labfiles.header import Header, HeaderRange
from verifier.labfiles.settings import HERTZ_PER, METRES_PER, Amount, Settings
from verifier.labfiles.words import OVERLOAD_IN_TEXT, detector_named, key_of, polarization_named, trace_mode_named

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
FILTER = ("rbwfilterbw", "filterbw", "filtertype", "rbwtype", "rbwfilter", "filter")
_OFFSET = re.compile(r"((ref(erence)?)?(level|lvl)?|amp(litude|td|l)?|trace|y)offs(et)?")
_GAIN = re.compile(r"ext(ernal)?((preamp|amp)?(lifier)?gain(loss)?(value|correction)?|(pre)?amp(lifier)?)")
_LOSS = re.compile(r"ext(ernal)?(att(en(uation|uator)?)?|loss)")
_TRANSDUCER = re.compile(r".*transducer.*|correction.*|ampcor.*|amplitudecorrections?")
_INCLUDED = re.compile(r"antennafactors?|af|cableloss(es)?")
_ARITHMETIC = re.compile(r"(trace)?math(function)?")
_NORMALIZING = re.compile(r"normali[sz](e|ed|ing|ation)(state)?")
_OVERLOAD = re.compile(r"(rf|if|adc|input)?(overload(ed)?|ovld|ovl|overrange)(state|status|detected|occurred)?")
_UNCALIBRATED = re.compile(r"(meas)?uncal(ibrated)?")
_SWITCHED_OFF = ("", "off", "none", "no", "false", "0", "disabled", "aus", "nein", "na")
# Rigol's code for a trace without arithmetic.
_NO_ARITHMETIC = "5"
_BANDWIDTH_UNITS = HERTZ_PER | {"k": 1e3, "m": 1e6}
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
        input_impedance_ohm=stated_impedance(settings),
        log_power_averaging=_is_log_power(settings.text("averagetype", "averagemode", "avgtype")),
        unread=next(_unread(settings, index), None),
        ranges=tuple(declared),
    )


def _ranges(settings: Settings, index: int) -> list[HeaderRange]:
    """Just one, unless the settings give several bandwidths and do not say where each holds."""
    start, stop = settings.start_hertz(), settings.stop_hertz()
    heights = [height_in_metres(amount) for amount in settings.amounts(*_HEIGHT)]
    distances = [distance_in_metres(amount) for amount in settings.amounts("distance")]
    polarizations = set(map(polarization_named, settings.texts(*_POLARIZATION)))
    part = HeaderRange(
        from_mhz=-math.inf if start is None else start / 1e6,
        to_mhz=math.inf if stop is None else stop / 1e6,
        detector=stated_detector(settings, index),
        video_bandwidth_khz=min(_kilohertz(settings, VIDEO_BANDWIDTH), default=None),
        sweep_time_s=_sweep_time(settings),
        step_khz=_step(settings, stop),
        dwell_ms=min((1e3 * seconds for seconds in settings.seconds(*DWELL) if seconds > 0), default=None),
        polarization=polarizations.pop() if len(polarizations) == 1 else None,
        antenna_height_m=heights[0] if heights else None,
        antenna_distance_m=distances[0] if distances else None,
        filter_width_db=_filter_width(settings),
        attenuation_db=settings.number(*ATTENUATION),
        transducer_on=_is_corrected(settings),
    )
    bandwidths = sorted(set(_kilohertz(settings, BANDWIDTH)))
    return [part._replace(bandwidth_khz=bandwidth) for bandwidth in bandwidths] or [part]


def stated_detector(settings: Settings, index: int = 0) -> str | None:
    """A numeric code names none. An unknown name, or a list of several, is still not one of the standard's."""
    names = [text for text in settings.texts(*DETECTOR, index=index) if re.search("[A-Za-z]", text)]
    detectors = {detector_named(name) or "other" for name in names if key_of(name) != "auto"}
    return "other" if len(detectors) > 1 else next(iter(detectors), None)


def bandwidth_in_khz(amount: Amount, bare_hertz: bool = False) -> float | None:
    if amount.number <= 0:
        return None
    if amount.unit in _BANDWIDTH_UNITS:
        return amount.number * _BANDWIDTH_UNITS[amount.unit] / 1e3
    if bare_hertz or amount.number >= _LEAST_BARE_HERTZ:
        return amount.number / 1e3
    return amount.number if amount.number in _BARE_KILOHERTZ else None


def height_in_metres(amount: Amount) -> float | None:
    """Suites write 0 or -1 where no mast is connected."""
    if amount.number <= 0:
        return None
    bare_scale = 0.01 if amount.number >= _LEAST_BARE_CENTIMETRES else 1.0
    return round(amount.number * METRES_PER.get(amount.unit, bare_scale), 6)


def distance_in_metres(amount: Amount) -> float | None:
    """Without a unit of length it may be the distance to a limit."""
    is_a_length = amount.number > 0 and amount.unit in METRES_PER
    return round(amount.number * METRES_PER[amount.unit], 6) if is_a_length else None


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
    return [key for key in sorted(filter(pattern.fullmatch, settings.rows)) if not _is_switched_off(settings, key)]


def _is_switched_off(settings: Settings, key: str) -> bool:
    name = key.removesuffix("value")
    return _is_on(settings.values(f"{name}state", f"{name}enable", f"{name}enabled")) is False


def _rows(settings: Settings, pattern: re.Pattern[str]) -> list[list[str]]:
    return [values for key in _keys(settings, pattern) for values in settings.rows[key]]


def _decibels(settings: Settings, pattern: re.Pattern[str]) -> list[float]:
    amounts = [amount for key in _keys(settings, pattern) for amount in settings.amounts(key)]
    return [amount.number for amount in amounts if amount.unit not in HERTZ_PER]


def _is_on(values: list[str]) -> bool | None:
    return any(key_of(value) not in _SWITCHED_OFF for value in values) if values else None


def _is_corrected(settings: Settings) -> bool | None:
    if any(re.match("incl|applied|yes|on$", key_of("".join(values))) for values in _rows(settings, _INCLUDED)):
        return True
    return _is_on([value for values in _rows(settings, _TRANSDUCER) for value in values or [""]])


def _is_on_for_trace(settings: Settings, pattern: re.Pattern[str], index: int) -> bool | None:
    """One value holds for all traces."""
    states = []
    for values in _rows(settings, pattern):
        filled = list(filter(None, values))
        states += filled[index : index + 1] if len(filled) > 1 else filled
    return _is_on([state for state in states if state != _NO_ARITHMETIC])


def _is_overloaded(settings: Settings) -> bool | None:
    """As a switch, as a word alone in its row, or as the value of a status."""
    switches = [next(filter(None, values), "yes") for values in _rows(settings, _OVERLOAD)]
    values = (value for rows in settings.rows.values() for row in rows for value in row)
    return True if any(map(OVERLOAD_IN_TEXT.search, values)) else _is_on(switches)


def stated_impedance(settings: Settings) -> float | None:
    # A small bare number is that of a connector, or a code.
    amounts = [amount for key in _IMPEDANCE for amount in settings.amounts(key)]
    amounts += [amount for amount in settings.amounts("input") if amount.unit in ("ohm", "ω")]
    return next((amount.number for amount in amounts if amount.number > 9), None)


def _filter_width(settings: Settings) -> float | None:
    if key_of(settings.text("filtertype")) == "normal":
        # R&S's name for an analyzer's usual filter.
        return 3.0
    texts = " ".join(text for key in FILTER for text in settings.texts(key))
    return min(map(float, re.findall(r"\b([36]) ?dB", texts, re.IGNORECASE)), default=None)


def _is_log_power(text: str) -> bool | None:
    return "log" in text.lower() if re.search("[A-Za-z]", text) else None


def _unread(settings: Settings, index: int) -> Iterator[str]:
    """Statements that bear on the levels and cannot be understood."""
    if not _kilohertz(settings, BANDWIDTH):
        for text in settings.texts(*BANDWIDTH):
            if re.search("[1-9]", text) and not text.startswith("-"):
                is_bare = re.fullmatch(r"[\d.,]+", text) and settings.amounts(*BANDWIDTH)
                yield f"the bandwidth {text} without a unit" if is_bare else f"the bandwidth {quoted(text)}"
    for key in (key for pattern in (_OFFSET, _GAIN, _LOSS) for key in _keys(settings, pattern)):
        if not settings.amounts(key) and _is_on(settings.values(key)[:1]):
            yield f"the offset or gain {quoted(settings.text(key))}"
    for text in settings.texts(*_POLARIZATION):
        names_both = re.search("h.*v|v.*h|both|beide|linear", text, re.IGNORECASE)
        if _is_on([text]) and not polarization_named(text) and not names_both:
            yield f"the polarization {quoted(text)}"
    for name, keys in (("detector", DETECTOR), ("trace mode", TRACE_MODE)):
        # With 0 an instrument is as it was preset.
        code = settings.text(*keys, index=index)
        if re.fullmatch(r"[1-9]\d*(\.0*)?", code):
            yield f"the {name} as the code {code}"
    for hertz in filter(None, settings.hertz("freqoffset", "frequencyoffset")):
        yield f"a frequency offset of {hertz / 1e6:g} MHz"
    if _is_on([next(filter(None, values), "yes") for values in _rows(settings, _UNCALIBRATED)]):
        yield "an uncalibrated sweep"
