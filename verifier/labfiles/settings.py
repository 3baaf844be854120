"""The settings in a file's header, under the names that the makers give them."""

import re
from collections.abc import Iterable

from verifier.basics import spelling
from verifier.labfiles.header import Header
from verifier.labfiles.numbers import BadNumber, parse_column
from verifier.labfiles.sheet import Sheet

_BANDWIDTH = ("rbw", "resolutionbandwidth", "resbw", "ifbw", "ifbandwidth", "bandwidth")
_VIDEO_BANDWIDTH = ("vbw", "videobandwidth", "videobw")
_SWEEP_TIME = ("swt", "sweeptime")
_DETECTOR = ("finaldetector", "scandetector", "tracedetector", "detector", "detection")
_TRACE_MODE = ("tracemode", "tracetype", "function", "traceprocessingfunction")
_SECONDS_PER = {"s": 1.0, "sec": 1.0, "ms": 1e-3, "us": 1e-6, "µs": 1e-6, "μs": 1e-6}
_DETECTORS = {
    "quasi_peak": r"(cispr)?(quasi(peak|pk)?|qp(k|eak)?)",
    "negative_peak": r"(min|neg|negative|minus)(peak|pk)",
    "peak": r"(cispr|max|pos|positive|plus|auto)?(peak|pk)|pos(itive)?",
    "rms": r"(cispr)?rms(av(erage|g)?)?|raverage|av(erage|g)(rms|vrms)",
    "average": r"(cispr|emi|e|c)?av(erage|g)?",
    "sample": r"samp(le)?",
    "normal": r"norm(al)?",
}
_TRACE_MODES = {"max_hold": "maxh", "min_hold": "minh", "averaged": "av(er|g)", "clear_write": "cl(ea)?r|write|normal"}
_SWITCHED_OFF = ("", "off", "none", "no", "false", "0")


def key_of(text: str) -> str:
    return re.sub(r"[^a-z0-9]", "", text.lower())


def detector_named(text: str) -> str | None:
    plain = key_of(re.sub(r"^\s*-\s*(?=[Pp])", "neg", text))
    return next((name for name, pattern in _DETECTORS.items() if re.fullmatch(pattern, plain)), None)


def trace_mode_named(text: str) -> str | None:
    return next((name for name, pattern in _TRACE_MODES.items() if re.search(pattern, key_of(text))), None)


class Settings:
    """Rows of a key and its values. A key may come more than once."""

    def __init__(self, rows: Iterable[list[str]], *, bare_hertz: bool = True, bare_seconds: bool = False) -> None:
        """The flags say whether this layout's numbers without a unit are known to be in Hz and in seconds."""
        self.bare_hertz, self.bare_seconds = bare_hertz, bare_seconds
        self.rows: dict[str, list[list[str]]] = {}
        for key, *values in rows:
            if not any(values) and (pair := re.fullmatch(r"([^:=]+)[:=,]\s*(.+)", key)):
                key, values = pair[1], [pair[2]]
            if unit := re.search(r"[(\[](\w+)[)\]]", key):
                key, values = key.replace(unit[0], ""), [*values[:1], unit[1]]
            self.rows.setdefault(key_of(key), []).append(values)

    @classmethod
    def of(cls, sheet: Sheet, rows: Iterable[int], **flags: bool) -> "Settings":
        return cls(map(sheet.cells, rows), **flags)

    def overridden(self, by: "Settings") -> "Settings":
        merged = Settings([], bare_hertz=self.bare_hertz, bare_seconds=self.bare_seconds)
        merged.rows = self.rows | by.rows
        return merged

    def text(self, *keys: str, index: int = 0) -> str:
        """Where a row has a value for each trace, `index` picks one."""
        values = next((self.rows[key][-1] for key in keys if key in self.rows), [])
        return values[index] if index < len(values) else ""

    def numbers(self, *keys: str) -> list[float]:
        return self._amounts(keys, {}, bare=True)

    def number(self, *keys: str) -> float | None:
        return next(iter(self.numbers(*keys)), None)

    def hertz(self, *keys: str) -> list[float]:
        return self._amounts(keys, {unit.lower(): scale for unit, scale in spelling.HERTZ_PER.items()}, self.bare_hertz)

    def stop_hertz(self) -> float | None:
        centre, span = self.hertz("centerfrequency", "centerfreq"), self.hertz("span", "spanfreq")
        stops = self.hertz("stopfrequency", "stopfreq", "stop")
        return max(stops, default=centre[0] + span[0] / 2 if centre and span else None)

    def _amounts(self, keys: tuple[str, ...], scales: dict[str, float], bare: bool) -> list[float]:
        amounts = []
        for values in next((self.rows[key] for key in keys if key in self.rows), []):
            cells = [value for value in values if value] + ["", ""]
            try:
                numbers, units, _ = parse_column(cells[:1], small=True)
            except BadNumber:
                continue
            if scale := scales.get((units or cells[1:])[0].lower(), float(bare)):
                amounts.append(float(numbers[0]) * scale)
        return amounts

    def header(self, index: int = 0) -> Header:
        bandwidths, video = (
            {hertz / 1e3 for hertz in self.hertz(*keys) if hertz > 0} for keys in (_BANDWIDTH, _VIDEO_BANDWIDTH)
        )
        times = [seconds for seconds in self._amounts(_SWEEP_TIME, _SECONDS_PER, self.bare_seconds) if seconds > 0]
        detector = self.text(*_DETECTOR, index=index)
        return Header(
            # A numeric code names no detector, but an unknown name is still not one of the standard's.
            detector=detector_named(detector)
            or ("other" if re.search("[A-Za-z]", detector) and key_of(detector) != "auto" else None),
            bandwidth_khz=min(bandwidths) if len(bandwidths) == 1 else None,
            video_bandwidth_khz=min(video, default=None),
            sweep_time_s=sum(times) if times else None,
            trace_mode=trace_mode_named(self.text(*_TRACE_MODE, index=index)),
            transducer_on=self._transducer_on(),
            mixed_bandwidths=len(bandwidths) > 1,
        )

    def _transducer_on(self) -> bool | None:
        rows = [
            values for key, found in self.rows.items() if re.search("transducer|^correction", key) for values in found
        ]
        return any(key_of(value) not in _SWITCHED_OFF for values in rows for value in values) if rows else None
