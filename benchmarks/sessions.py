"""Synthetic sessions of a chosen size."""

import json
from pathlib import Path
from typing import Any

import numpy as np

USUAL_POINTS = 19_401


def write_session(path: Path, **sizes: int) -> Path:
    path.write_text(json.dumps(session(**sizes)), encoding="ascii")
    return path


def session(*, points: int = USUAL_POINTS, runs: int = 4, samples: int = 1, transmissions: int = 0) -> dict[str, Any]:
    """By default the usual session: four runs and two ambient scans in 50 kHz steps."""
    random = np.random.default_rng(0)
    frequencies = np.round(np.linspace(30, 1000, points), 3).tolist()

    def trace(mean: float) -> dict[str, Any]:
        levels = np.round(random.normal(mean, 1.5, points), 2).tolist()
        return {"unit": "dBuV/m", "frequency_mhz": frequencies, "level": levels}

    scan = {"detector": "quasi_peak", "bandwidth_khz": 120}
    calibration = {"calibrated_on": "2026-01-10", "calibration_due": "2027-01-10"}
    return {
        "format": "j551-session/1",
        "notes": "Synthetic data.",
        "date": "2026-06-15",
        "purpose": "type_test",
        "test_object": {
            "kind": "vehicle",
            "length_m": 4.4,
            "engines": [{"id": "main", "type": "spark_ignition", "cylinders": 4, "idle_rpm": 800}],
        },
        "site": {"type": "oats", "clear_radius_m": 40, "measuring_set": "outside", "antenna_interaction_avoided": True},
        "instrument": {"type": "receiver", "cispr16_compliant": True, "uncertainty_db": 4, **calibration}
        | {"frequency_tolerance_percent": 0.1, "repeatability_checked": True},
        "antennas": [
            {"id": "A", "type": "broadband", "linearly_polarized": True, "normalized_to_dipole": True, **calibration}
        ],
        "known_transmissions": [
            {"from_mhz": start, "to_mhz": start + 0.2}
            for start in np.linspace(31, 990, transmissions).round(2).tolist()
        ],
        "ambient": [
            {"when": when, "engine_running": False, **scan, "trace": trace(12)} for when in ("before", "after")
        ],
        "run_defaults": {"antenna": "A", "antenna_height_m": 3, "antenna_distance_m": 10, "weather": "dry", **scan}
        | {"scan": "automatic", "scan_time_ms_per_mhz": 20000, "engine_rpm": 1500, "engine_warm": True}
        | {"only_essential_equipment": True},
        "runs": [
            {"id": f"R{sample * runs + index + 1}", "sample": str(sample + 1)}
            | {"position": index // 4 + 1, "side": ("left", "right")[index // 2 % 2]}
            | {"polarization": ("horizontal", "vertical")[index % 2], "trace": trace(20)}
            for sample in range(samples)
            for index in range(runs)
        ],
    }
