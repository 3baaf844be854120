"""A slip is warned of however it is spelt, and its sound twin is not."""

import textwrap

import pytest

from tests.support import write

DECLARED = """# Meant: each case uses only some of these.
pack "Slips"
ruling low_limit = 34 dBuV/m because "Made up."
define left_runs = each run in runs where run.side is left
define found(run) = run.trace.field_strength
rule is_clear(radius)
  require radius >= 30 m
"""
NEVER_FAILS, NEVER_HOLDS, ABSENT, EMISSION = "never fail", "never hold", "leaves the fact out", "not about emission"


def checked(run, text):
    write("slips/pack.rules", DECLARED + text)
    ran = run("j551-rules", "check", "slips")
    assert ran.code == 0, ran.err
    return " ".join((ran.err + ran.out).split())


@pytest.mark.parametrize(
    ("body", "says"),
    [
        ("let radius = site.clear_radius\nrequire radius >= site.clear_radius", NEVER_FAILS),
        ("for each scan in left_runs\n  require scan.side is not right", NEVER_FAILS),
        ("for each scan in left_runs\n  when scan.side is right\n    need scan.weather", NEVER_HOLDS),
        (
            "let few = left_runs\nfor each run in few where run.side is right\n  need run.weather",
            "No entry",
        ),
        ("require (instrument.uncertainty otherwise 0 dB) + 1 dB <= 5 dB", ABSENT),
        ("require (instrument.uncertainty otherwise 5 dB) + 1 dB <= 5 dB", "0 warnings"),
        ("apply is_clear(site.clear_radius otherwise 99 m)", ABSENT),
        ("apply is_clear(site.clear_radius otherwise 0 m)", "0 warnings"),
        ("require (site.clear_radius otherwise test_object.length) >= test_object.length", ABSENT),
        ("require (site.clear_radius otherwise test_object.length) > test_object.length", "0 warnings"),
        ("when not (site.clear_radius > 30 m)\n  need date\nwhen site.clear_radius > 20 m\n  need id", "overlaps"),
        ("require low_limit - found(first(runs)) >= 2 dB", EMISSION),
        ("require max(found(first(runs)) - low_limit) <= 0 dB", EMISSION),
        ("require found(first(runs)) within 0 dBuV/m to low_limit", EMISSION),
        ("require no scan in runs where max(found(scan)) > low_limit", EMISSION),
        ("require count(found(first(runs)) where found(first(runs)) > low_limit) is 0", EMISSION),
        ("require max(found(first(runs))) - max(found(first(left_runs))) <= 3 dB", "0 warnings"),
    ],
)
def test_a_slip_in_a_clause(body, says, run):
    assert says in checked(run, f'clause 1 "A"\n{textwrap.indent(body, "  ")}\n')


@pytest.mark.parametrize(("corner", "says"), [("75 kHz", "jumps from 34 dBuV/m to 79"), ("75 MHz", "0 warnings")])
def test_a_curve_of_a_ruling_and_frequency(corner, says, run):
    slope = f"low_limit + 15 dB * log10(frequency / {corner})"
    curve = f"curve limit\n  30 MHz to 75 MHz: low_limit\n  75 MHz to 400 MHz: {slope}\n"
    assert says in checked(run, curve + 'clause 1 "A"\n  need limit at 50 MHz\n')
