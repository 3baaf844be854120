import pytest

from tests.support import write

PACK = (
    'pack "House" extends "j551-2"\nfact site.extra.wind: km/h\nclause 7 "Wind"\n  require site.extra.wind <= 20 km/h\n'
)
CALM = "{name: calm, change: {site.extra.wind: 20}, expect: {7: pass}}"
STORM = "{name: storm, change: {site.extra.wind: 20.1}, expect: {7: fail}}"


def tried(run, command, *examples, more=""):
    write("house/pack.rules", PACK)
    write("house/examples.yaml", "base: car\nexamples:\n" + "".join(f"  - {example}\n" for example in examples) + more)
    return run("j551-rules", command, "house", *(["--jobs", 1] if command == "mutate" else []))


def test_it_lists_what_was_never_seen(run):
    ran = tried(run, "test", CALM)
    assert ran.code == 0 and "Never seen to fail: 7.\nNever seen to lack data: 7." in ran.out


@pytest.mark.parametrize(
    ("example", "cause"),
    [
        ("{name: x, expect: {7: fail}}", "7 is missing, expected fail"),
        ("{name: x, margin: {6.2.1.1: 22.002}}", "margin 22.000 dB"),
        ("{name: x, verdict: compliant}", "7 is missing"),
        ("{name: x, holds: clear_radius is 31 m}", "the clear radius is 30 m"),
    ],
)
def test_an_example_that_fails(example, cause, run):
    ran = tried(run, "test", CALM, example)
    assert ran.code == 1 and "examples.yaml:4: x" in ran.out and cause in " ".join(ran.out.split())


@pytest.mark.parametrize(
    ("example", "cause"),
    [
        ("{name: x, expect: {7.1: fail}}", "no clause '7.1'"),
        ("{name: x, expect: {7: failed}}", "'failed' is not known"),
        ("{name: x, expected: {7: fail}}", "'expect'"),
        ("{name: x}", "expects nothing"),
        ("{name: x, base: cra, expect: {7: missing}}", "'car'"),
        ("{name: x, change: {site.clear_radius: null}, expect: {7: missing}}", "'clear_radius_m'"),
        ("{name: x, change: {site.extra.wnid: 5}, expect: {7: missing}}", "'wind'"),
        ("{name: x, change: {runs.R9.side: left}, expect: {7: missing}}", "no entry 'R9'"),
        ("{name: x, change: {site.type: field}, expect: {7: missing}}", "/site/type"),
        ("{name: x, holds: clear_radius is 3 MHz}", "Cannot compare"),
    ],
)
def test_a_wrong_example_is_an_error(example, cause, run):
    ran = tried(run, "test", example)
    assert ran.code == 2 and "examples.yaml:3" in ran.err and cause in ran.err


def test_mutate_lists_what_no_example_notices(run):
    ran = tried(run, "mutate", CALM)
    assert ran.code == 1 and "clause 7: 20 km/h -> 21 km/h" in ran.out and "5 changes: 4 noticed" in ran.out
    assert tried(run, "mutate", CALM, STORM).code == 0


def test_an_equivalent_change_is_excused_only_while_it_is_unnoticed(run):
    excuse = 'equivalent: {"clause 7: 20 km/h -> 21 km/h": For the sake of this test.}'
    assert tried(run, "mutate", CALM, more=excuse).code == 0
    assert tried(run, "mutate", CALM, STORM, more=excuse).code == 1


def test_a_pack_is_tried_in_one_that_extends_it(run):
    write("parent/pack.rules", 'define most_wind = 20 km/h\nclause 1 "Kind"\n  need test_object.kind\n')
    write("heir/pack.rules", PACK.replace("j551-2", "../parent").replace("20 km/h", "most_wind"))
    bare = "{format: j551-session/1, purpose: type_test, test_object: {kind: vehicle}}"
    calm = CALM.replace("{7: pass}", "{1: pass, 7: pass}")
    write("parent/examples.yaml", f"tried_in: ../heir\nrecords: {{car: {bare}}}\nbase: car\nexamples: [{calm}]\n")
    assert run("j551-rules", "test", "parent").code == 0
    assert "most_wind: 20 km/h -> 21 km/h" in run("j551-rules", "mutate", "parent", "--jobs", 1).out
    write("heir/examples.yaml", f"base: car\nexamples: [{STORM}]\n")
    assert run("j551-rules", "mutate", "parent", "--jobs", 1).code == 0


def test_it_cannot_be_tried_in_a_stranger(run):
    ran = tried(run, "test", CALM, more="tried_in: cispr-12-ed6\n")
    assert ran.code == 2 and "does not extend this pack" in ran.err


def test_a_change_does_not_leak_through_an_alias(run):
    write("pack/pack.rules", 'clause 1 "A"\n  require count(runs) is 2')
    write(
        "pack/examples.yaml",
        """
records:
  car:
    format: j551-session/1
    purpose: type_test
    test_object: {kind: vehicle}
    runs:
      - {id: A, trace: &flat {unit: dBuV/m, frequency_mhz: [30], level: [1]}}
      - {id: B, trace: *flat}
examples:
  - name: only A is raised
    base: car
    change: {runs.A.trace.at: {30: 9}}
    holds: count(each run in runs where max(run.trace.field_strength) > 5 dBuV/m) is 1
""",
    )
    assert "1 of 1 example hold" in run("j551-rules", "test", "pack").out
