"""Synthetic sessions built from the physics of a measurement: noise, broadcasts, ignition bursts and two antennas."""

import numpy as np

from tests.support import record

DBM_TO_DBUV = 106.99
THERMAL_NOISE_DBUV = -16.2
# How far each detector reads above the power of noise, how much it wavers, and how far under a burst's peak it stays.
DETECTORS = {"peak": (10, 1.5, 0), "quasi_peak": (5, 0.4, 20), "average": (-1, 0.3, 40)}
FACTORS = {
    "biconical": {"frequency_mhz": [30, 50, 70, 100, 150, 200], "db": [14, 10, 8, 10.5, 13, 15]},
    "log-periodic": {"frequency_mhz": [200, 300, 500, 700, 1000], "db": [11, 14, 17.5, 20.5, 23.5]},
}
CABLE = {"frequency_mhz": [30, 200, 1000], "db": [0.6, 1.7, 4.2]}
GAIN = {"frequency_mhz": [30, 1000], "db": [27, 25]}
STATIONS = [88.5, 94.0, 101.5, 106.0, 178.5, 538.0, 674.0]


def at(table, axis):
    return np.interp(axis, table["frequency_mhz"], table["db"])


def power_sum(*levels):
    return 10 * np.log10(sum(10 ** (level / 10) for level in levels))


class Lab:
    """One site, signal path and vehicle. `loudness` raises the vehicle's ignition noise, in dB."""

    def __init__(self, seed, *, detector, unit="dBuV", preamplifier=True, broadcasts=True, loudness=0):
        self.random = np.random.default_rng(seed)
        self.detector, self.unit, self.preamplifier = detector, unit, preamplifier
        self.noise_figure = self.random.uniform(1, 5) if preamplifier else self.random.uniform(6, 12)
        self.decimals = self.random.integers(1, 3)
        self.stations = {station: self.random.uniform(45, 80) for station in STATIONS} if broadcasts else {}
        self.ignition = self.random.uniform(15, 42) + loudness

    def session(self, samples=1):
        runs = []
        for sample in range(1, samples + 1):
            for side in ("left", "right"):
                for polarization in ("horizontal", "vertical"):
                    place = {"sample": str(sample), "side": side, "polarization": polarization}
                    runs += [place | scan for scan in self._scans(self.detector, running=True)]
                    key_on = place | {"mode": "key_on_engine_off"}
                    runs += [key_on | scan for scan in self._scans("average", running=False)]
        ambient = [
            {"when": when, "engine_running": False, "polarization": "vertical"} | scan
            for when in ("before", "after")
            for scan in self._scans(self.detector, running=False)
        ]
        session = record({"runs": runs, "ambient": ambient})
        antenna = session["antennas"][0]
        session["antennas"] = [antenna | {"id": name, "factor": dict(factor)} for name, factor in FACTORS.items()]
        session["cables"] = [{"id": "coax", "loss": CABLE}]
        session["preamplifiers"] = [{"id": "amplifier", "gain": GAIN}]
        session["known_transmissions"] = [{"from_mhz": mhz - 0.4, "to_mhz": mhz + 0.4} for mhz in self.stations]
        del session["run_defaults"]["antenna"]
        return session

    def _scans(self, detector, *, running):
        for name, factor in FACTORS.items():
            axis = np.arange(factor["frequency_mhz"][0], factor["frequency_mhz"][-1] + 0.1, 0.5)
            field = power_sum(self._noise(axis, factor, detector), self._broadcasts(axis))
            if running:
                field = power_sum(field, self._bursts(axis, detector))
            scan = {"detector": detector, "bandwidth_khz": 120, "antenna": name, "cable": "coax"}
            if self.preamplifier:
                scan["preamplifier"] = "amplifier"
            levels = self._as_recorded(field, axis, factor).round(self.decimals)
            yield scan | {"trace": {"unit": self.unit, "frequency_mhz": axis.tolist(), "level": levels.tolist()}}

    def _noise(self, axis, factor, detector):
        above, waver, _ = DETECTORS[detector]
        at_antenna = THERMAL_NOISE_DBUV + self.noise_figure + at(CABLE, axis)
        return at_antenna + at(factor, axis) + self.random.normal(above, waver, len(axis))

    def _broadcasts(self, axis):
        field = np.full(len(axis), -100.0)
        for station, level in self.stations.items():
            field[np.abs(axis - station) < 0.1] = level + self.random.uniform(-1, 1)
        return field

    def _bursts(self, axis, detector):
        resonances = 4 * np.sin(np.log(axis) * self.random.uniform(3, 9) + self.random.uniform(0, 6))
        # A sweep catches a spark at some frequencies only.
        missed = np.where(self.random.random(len(axis)) < 0.4, 0, 25)
        return self.ignition + resonances - missed - DETECTORS[detector][2]

    def _as_recorded(self, field, axis, factor):
        if self.unit == "dBuV/m":
            return field
        reading = field - at(factor, axis) - at(CABLE, axis) + (at(GAIN, axis) if self.preamplifier else 0)
        return reading - DBM_TO_DBUV if self.unit == "dBm" else reading
