import pytest

from tests.support import EXAMPLES, record, write

OLD = """define radius = 30 m
define wide = site.clear_radius >= radius
table speed(n)
  1: 2500 rpm
  2 or more: 1500 rpm
clause 1 "Site"
  require wide
clause 2 "Runs"
  for each run in runs
    require run.engine_rpm is speed(run.engine.cylinders)
    require run.antenna_height within 3.00 m ± 0.05 m
"""


def packs(old, new):
    write("old/a.rules", OLD)
    write("new/b.rules", OLD.replace(old, new))
    return "old", "new"


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("30 m", "40 m", "1: radius 30 m → 40 m"),
        ("1500", "1600", "2: speed for 2 or more: 1500 rpm → 1600 rpm"),
        ("0.05 m", "0.02 m", "2: antenna height 3.00 m ± 0.05 m → 3.00 m ± 0.02 m"),
        (">=", ">", "1: wide site.clear_radius >= radius → site.clear_radius > radius"),
        ("require wide", "require wide\n  need site.type", "1: adds 'need site.type'"),
        ("clause 1", "clause 3", "3 (was 1): renumbered"),
        ("= 30 m", "=  # as before\n    (3000.0 cm)", "The two packs mean the same."),
        (
            "  1: 2500 rpm\n  2 or more: 1500 rpm",
            "  2 or more: 1500 rpm\n  1: 2500 rpm",
            "The two packs mean the same.",
        ),
        ("\n    require", "\n  require", "The two packs mean the same."),
    ],
)
def test_diff_goes_by_meaning(old, new, said, run):
    assert run("j551-rules", "diff", *packs(old, new)).out == f"{said}\n"


def test_impact_names_record_clause_and_reason(run):
    write("archive/near.json", record({"site.clear_radius_m": 35}))
    write("archive/far.json", record())
    write("archive/bad.json", "{")
    ran = run("j551-rules", "impact", *packs("30 m", "40 m"), "archive")
    assert ran.code == 2 and "far.json" not in ran.out and "1 of 2 records change" in ran.out
    assert "near.json: compliant → non_compliant\n  1 Site: pass → fail\n    - The clear radius is 35 m" in ran.out


def test_impact_follows_renumbered_clauses(run):
    out = run("j551-rules", "impact", "j551-2", "cispr-12-ed6", EXAMPLES / "incomplete.yaml").out
    assert "the road speed is 20 km/h" in out and "key on and engine off" in out
    assert "6.2.1.1" not in out


def test_impact_tells_what_another_standard_asks_besides(run):
    out = " ".join(run("j551-rules", "impact", "j551-2", "un-r10-07", EXAMPLES / "compliant.yaml").out.split())
    # The worst comes first, and a number that the two standards share pairs nothing.
    assert out.index("Accuracy: pass → fail") < out.index("6.1.2 Test plan: new → missing")
    assert "At /extra/test_plan_agreed" in out and "6.2.2 Broadband limit: new → pass (+4.84 dB)" in out
    assert "Asked besides, and met: Annex4.3 and Annex5.3. No longer asked: 5.1.1.2," in out


def test_impact_reads_a_mode_that_only_the_old_pack_has(run):
    ran = run("j551-rules", "impact", "un-r10-07", "cispr-12-ed6", EXAMPLES / "un-r10-07" / "electric-car.yaml")
    assert ran.code == 0 and "/site/correlated_with_oats" in ran.out
