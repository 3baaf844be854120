"""Writes the synthetic traces and tables that the example records name. No vehicle was measured."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

DATA = Path(__file__).resolve().parent / "data"
SWEEP = np.round(np.arange(30, 1000.01, 0.5), 1)
CALIBRATED_AT = np.array([25, 30, 40, 50, 70, 100, 150, 200, 300, 400, 500, 700, 850, 1000, 1100])
ANTENNA_FACTOR = np.array([20.1, 18.2, 14.0, 10.3, 7.4, 10.6, 11.2, 9.8, 13.7, 16.1, 17.9, 20.4, 22.0, 23.3, 24.1])
CABLE_LOSS = np.round(0.11 * np.sqrt(CALIBRATED_AT), 2)
# Frequency in MHz and field strength in dBuV/m.
BROADCASTS = {89.5: 56.0, 94.0: 49.0, 102.5: 61.0, 942.0: 52.0, 951.0: 47.0}
VIEWS = ("left-horizontal", "left-vertical", "right-horizontal", "right-vertical")


def corrections(frequencies: Floats) -> Floats:
    return np.asarray(np.interp(frequencies, CALIBRATED_AT, ANTENNA_FACTOR + CABLE_LOSS))


def together(*levels: Floats) -> Floats:
    return np.asarray(10 * np.log10(sum(10 ** (level / 10) for level in levels)))


def resonance(frequencies: Floats, centre: float, level: float, width: float) -> Floats:
    """The hump that a length of harness or a body panel makes of ignition noise."""
    return np.asarray(level - 10 * np.log10(1 + (np.log(frequencies / centre) / width) ** 4))


def ambient(random: np.random.Generator, *, outdoors: bool) -> Floats:
    levels = corrections(SWEEP) - 3 + random.normal(0, 0.5, len(SWEEP))
    for frequency, level in BROADCASTS.items() if outdoors else ():
        levels[frequency == SWEEP] = level + random.normal(0, 0.3)
    return levels


def emission(random: np.random.Generator, strength: float) -> Floats:
    humps = [(52, 0, 0.16), (118, 2.5, 0.2), (176, 4, 0.1), (410, 3, 0.35)]
    parts = [resonance(SWEEP, centre, strength + lift + random.normal(0, 1.2), width) for centre, lift, width in humps]
    return together(*parts) + random.normal(0, 0.8, len(SWEEP))


def write(name: str, lines: list[str]) -> None:
    (DATA / name).parent.mkdir(parents=True, exist_ok=True)
    (DATA / name).write_text("\n".join([*lines, ""]), encoding="utf-8", newline="\n")


def write_receiver_export(name: str, field_strength: Floats, detector: str) -> None:
    header = ["Type;Synthetic receiver;", "Mode;Receiver;", f"Detector;{detector};", "Transducer;;", "RBW;120000;Hz"]
    header += ["TRACE 1:", "x-Unit;Hz;", "y-Unit;dBuV;", f"Values;{len(SWEEP)};"]
    readings = field_strength - corrections(SWEEP)
    write(name, [*header, *(f"{mhz * 1e6:.0f};{level:.1f};" for mhz, level in zip(SWEEP, readings, strict=True))])


def write_table(name: str, heading: str, frequencies: Floats, values: Floats) -> None:
    rows = (f"{frequency:g},{value:.2f}" for frequency, value in zip(frequencies, values, strict=True))
    write(name, ["Synthetic data", f"Frequency (MHz),{heading}", *rows])


def write_maxima(name: str, field_strength: Floats) -> None:
    """A list of the highest points, as a receiver's peak search gives it."""
    stretches = np.split(np.arange(len(SWEEP)), SWEEP.searchsorted(np.geomspace(30, 1000, 71)[1:-1]))
    highest = [stretch[field_strength[stretch].argmax()] for stretch in stretches]
    write_table(name, "Quasi-peak (dBuV/m)", SWEEP[highest], field_strength[highest])


def main() -> None:
    random = np.random.default_rng(551)
    write_table("antenna-factor.csv", "Antenna factor (dB/m)", CALIBRATED_AT, ANTENNA_FACTOR)
    write_table("cable-loss.csv", "Loss (dB)", CALIBRATED_AT, CABLE_LOSS)
    for folder, strength, detector in (
        ("hatchback", 24.5, "QUASIPEAK"),
        ("pickup", 31, "QUASIPEAK"),
        ("van", 41, "MAX PEAK"),
    ):
        lift = 8 if detector == "MAX PEAK" else 0
        for when in ("before", "after"):
            write_receiver_export(f"{folder}/ambient-{when}.dat", ambient(random, outdoors=True) + lift, detector)
        for view in VIEWS:
            levels = together(ambient(random, outdoors=True) + lift, emission(random, strength))
            write_receiver_export(f"{folder}/{view}.dat", levels, detector)
    write_maxima("scooters/ambient.csv", ambient(random, outdoors=False))
    for sample in range(1, 7):
        strength = 26 + random.normal(0, 1.3)
        for view in VIEWS:
            write_maxima(
                f"scooters/{sample}-{view}.csv", together(ambient(random, outdoors=False), emission(random, strength))
            )


if __name__ == "__main__":
    main()
