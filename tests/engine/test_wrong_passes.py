"""Small packs that the checker accepts, and that a careless engine would pass or stumble over."""

import pytest

import verifier
from tests.support import messages, record, small_pack, write

LIMIT = "curve limit(f)\n  30 MHz to 1000 MHz: 40 dBuV/m\n"
LEVELS = "first(runs).trace.field_strength"
UNCONFIRMED = 'parameter bound = 5 m unconfirmed because "Not seen."\n'


def audited(tmp_path, body, before="", changes=None):
    changes = {"runs.LH.antenna_height_m": 3.1, "runs.RV.trace": None} | (changes or {})
    return verifier.verify(record(changes), small_pack(tmp_path, f'{before}\nclause 1 "A"\n  {body}'))


@pytest.mark.parametrize(
    ("body", "outcome"),
    [
        (
            "for each run in runs\n    require (run.trace.field_strength otherwise 999 dBuV/m) - limit <= 0 dB",
            "missing",
        ),
        ("for each run in runs\n    require max(run.trace.field_strength otherwise 0 dBuV/m) <= 40 dBuV/m", "missing"),
        (f"require (highest_near(merge(runs.trace.field_strength), 1 MHz) at {LEVELS}) <= limit", "missing"),
        (f"require count(limit at ({LEVELS} where site.correlated_with_oats)) >= 4", "missing"),
        (f"require ({LEVELS} where site.correlated_with_oats) <= limit or frequency > 0 MHz", "missing"),
        (
            "require count(merge(r.trace.voltage for each r in runs where false) + first(antennas).factor) is 0",
            "missing",
        ),
        ("require count(first(g).side for each g in (each r in runs grouped by (r.side))) is 2", "pass"),
        ("require first(runs).extra is given", "fail"),
        ("require 0.3 m - 0.1 m - 0.2 m not in [0 m]", "fail"),
        ("require count(distinct([0.3 m - 0.1 m - 0.2 m, 0 m])) is 1", "pass"),
    ],
)
def test_the_outcome(body, outcome, tmp_path):
    assert audited(tmp_path, body, LIMIT).clause("1").outcome == outcome


def test_a_percentage_and_a_length_do_not_share_a_remembered_result(tmp_path):
    body = "require near(first(runs).antenna_height, 5 %)\n  require near(first(runs).antenna_height, 5 cm)"
    clause = audited(tmp_path, body, "define near(x, tolerance) = x within 3 m ± tolerance").clause("1")
    assert [finding.outcome for finding in clause.findings] == ["fail", "pass"]


def test_equal_values_from_two_places_keep_their_places(tmp_path):
    changes = {"runs.LH.antenna_height_m": 9, "runs.LV.antenna_height_m": 9}
    audit = audited(
        tmp_path, "for each run in runs\n    require low(run.antenna_height)", "define low(x) = x < 4 m", changes
    )
    failing = [finding.path for finding in audit.clause("1").findings if finding.outcome == "fail"]
    assert failing == ["/runs/0/antenna_height_m", "/runs/1/antenna_height_m"]


@pytest.mark.parametrize(
    ("before", "body"),
    [
        ("", "let near = bound\n  when site.clear_radius < near\n    require false"),
        ("", "for each run in runs where run.antenna_height > bound\n    require false"),
        ("define tall = each run in runs where run.antenna_height > bound", "for each run in tall\n    require false"),
        ("rule asks(x)\n  when site.clear_radius < x\n    require false", "apply asks(bound)"),
        ("", "when bound > 0 m\n    when bound > 9 m\n      require false"),
        ("define three = 3 m per bound", "require site.clear_radius > three"),
    ],
)
def test_an_unconfirmed_value_gives_review_by_any_route(before, body, tmp_path):
    [finding] = audited(tmp_path, body, UNCONFIRMED + before).clause("1").findings
    assert (finding.outcome, finding.unconfirmed) == ("review", ["bound"])


@pytest.mark.parametrize("sign", ["<", ">"])
def test_a_scope_that_rests_on_an_unconfirmed_value_is_open(sign, tmp_path):
    scope = f'verdict out_of_scope when test_object.length {sign} bound because "Too long."'
    audit = audited(tmp_path, "require site.clear_radius >= 30 m", UNCONFIRMED + scope)
    assert audit.verdict == "incomplete" and "bound, unconfirmed" in audit.reason


def test_a_long_chain_is_evaluated_or_refused_but_breaks_nothing(tmp_path):
    def chain(links):
        return (
            "".join(f"define d{index} = d{index + 1}{' + 1' * 12}\n" for index in range(links)) + f"define d{links} = 0"
        )

    assert audited(tmp_path, "require d0 is 420", chain(35)).verdict == "compliant"
    with pytest.raises(verifier.RulesError, match="Too many definitions"):
        audited(tmp_path, "require d0 > 0", chain(45))


@pytest.mark.parametrize(
    ("body", "verdict"),
    [
        (f"require {LEVELS} <= limit", "compliant"),
        (f"require max({LEVELS} - limit) <= 0 dB", "compliant"),
        (f"require count({LEVELS} where {LEVELS} > limit) is 0", "compliant"),
        (f'when max({LEVELS}) > 40 dBuV/m\n    require false\n  note "Low."', "compliant"),
        (f"need {LEVELS}", "incomplete"),
        (f"recommend {LEVELS} <= limit", "incomplete"),
        ("require count(runs) > 0", "incomplete"),
        (f"applies when purpose is surveillance\n  require {LEVELS} <= limit", "incomplete"),
    ],
)
def test_no_verdict_without_a_judged_level(body, verdict, tmp_path):
    audit = audited(tmp_path, f"about emission\n  {body}", f'{LIMIT}clause 2 "B"\n  require count(runs) > 0')
    assert audit.verdict == verdict
    assert ("judged a level" in (audit.reason or "")) == (verdict == "incomplete")


@pytest.mark.parametrize(
    ("before", "reason"),
    [
        ('verdict out_of_scope when site.correlated_with_oats because "x"', "out_of_scope is open"),
        ('clause 2 "B"\n  about emission\n  note "Nothing."', "judged a level"),
    ],
)
def test_closing_a_review_leaves_the_rest_as_open_as_it_was(before, reason, tmp_path):
    pack = small_pack(tmp_path / "pack", f'{before}\nclause 1 "A"\n  review "Look."')
    path = write(tmp_path / "car.json", record())
    decision = {"clause": "1", "decision": "accept", "name": "Reviewer", "date": "2026-12-01", "reason": "Seen."}
    form = {
        "format": "j551-reviews/1",
        "record_sha256": verifier.verify(path, pack).record.sha256,
        "decisions": [decision],
    }
    audit = verifier.verify(path, pack, reviews=write(tmp_path / "form.json", form))
    assert "Accepted" in messages(audit, "1")
    assert audit.verdict == "incomplete" and reason in audit.reason


@pytest.mark.parametrize(
    ("condition", "outcome", "margin"),
    [
        ("found <= limit or frequency < 100 MHz", "fail", -5),
        ("frequency < 100 MHz or found <= limit", "fail", -5),
        ("not (found > limit and frequency > 100 MHz)", "fail", -5),
        ("found <= limit or frequency within 50 MHz to 160 MHz", "pass", 1),
        ("found <= limit or found <= 44 dBuV/m or frequency < 100 MHz", "fail", -5),
        ("(found <= limit and frequency > 100 MHz) or found <= 60 dBuV/m", "pass", 0),
        ("limit - found >= 2 dB", "fail", -22),
        ("max(found - limit) <= 25 dB", "pass", 5),
    ],
)
def test_the_margin_is_that_of_the_points_that_decide(condition, outcome, margin, tmp_path):
    body = f"let found = {LEVELS}\n  require {condition}"
    clause = audited(tmp_path, body, LIMIT, {"runs.LH.trace.at": {55: 60, 150: 45, 600: 39}}).clause("1")
    assert (clause.outcome, clause.margin_db) == (outcome, margin)


def test_a_field_that_no_entry_gives_is_not_given(tmp_path):
    assert audited(tmp_path, "require runs.minutes_since_precipitation is given").clause("1").outcome == "fail"


@pytest.mark.parametrize(("scans", "verdict"), [("ambient", "incomplete"), ("runs", "compliant")])
def test_a_quiet_ambient_proves_nothing_of_the_object(scans, verdict, tmp_path):
    body = f"about emission\n  require first({scans}).trace.field_strength <= limit"
    assert audited(tmp_path, body, LIMIT).verdict == verdict
