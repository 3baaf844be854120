"""A name that a pack declared stays its own when the pack that it extends gains the same name."""

import pytest

import verifier
from tests.support import messages, record, small_pack, write
from verifier.language.loading import installed_packs
from verifier.record.vocabulary import FILE_KINDS, KINDS, terms_of

CHILD = 'pack "Child" extends "../parent"\n'
FIRST_RELEASE = 'define radius = 30 m\nclause 1 "Radius"\n  require site.clear_radius >= radius\n'


def audit(tmp_path, added_later, child, *, listed=True, changes=None, settings=None):
    write(tmp_path / "parent" / "pack.rules", FIRST_RELEASE + added_later)
    if listed:
        write(tmp_path / "parent" / "first-names.txt", "# Comment\nradius, clause 1\n")
    return verifier.verify(record(changes), small_pack(tmp_path / "child", CHILD + child), settings=settings)


@pytest.mark.parametrize("listed", [True, False])
def test_each_pack_goes_on_using_its_own(listed, tmp_path):
    later = 'ruling spare = 1 dB because "Theirs."\nclause 2 "Theirs"\n  note "{spare}"'
    own = 'ruling spare = 2 m because "Ours."\nclause 3 "Ours"\n  note "{spare}"'
    found = audit(tmp_path, later, own, listed=listed, settings={"spare": "3 m", "parent:spare": "4 dB"})
    assert (messages(found, "2"), messages(found, "3")) == ("4 dB", "3 m")


@pytest.mark.parametrize(("own", "listed"), [('\nclause 3 "Ours"\n  note "{radius}"', True), ("", False)])
def test_a_forgotten_replace_is_still_an_error(own, listed, tmp_path):
    with pytest.raises(verifier.RulesError, match="write 'replace' in front"):
        audit(tmp_path, "", f"define radius = 50 m{own}", listed=listed)


def test_a_later_clause_keeps_judging_under_another_number(tmp_path):
    found = audit(tmp_path, 'clause 2 "Theirs"\n  require false', 'clause 2 "Ours"\n  note "Fine."')
    assert [(clause.id, clause.outcome) for clause in found.clauses] == [
        ("1", "pass"),
        ("2", "pass"),
        ("parent.2", "fail"),
    ]


def test_a_word_of_the_pack_is_not_taken_for_a_later_name(tmp_path):
    own = 'fact site.extra.gate: one of [open, shut]\nclause 3 "Ours"\n  require site.extra.gate is open'
    assert audit(tmp_path, "define open = 3 m", own, changes={"site.extra.gate": "open"}).verdict == "compliant"


def test_a_name_of_the_pack_does_not_reach_into_inherited_rules(tmp_path):
    later = 'clause 2 "Theirs"\n  require site.type is oats\n  note "{customer}"'
    own = "define oats = 1\ndefine customer = 2\ndefine lowest_near(x) = x\n"
    own += 'clause 3 "Ours"\n  note "{lowest_near(oats + customer)}"'
    found = audit(tmp_path, later, own, changes={"customer": "Works"})
    assert (found.verdict, messages(found, "3")) == ("compliant", "3") and "Works" in messages(found, "2")


def test_a_fact_of_the_pack_keeps_its_kind(tmp_path):
    later = 'fact site.extra.wind: truth\nclause 2 "Theirs"\n  recommend site.extra.wind'
    own = 'fact site.extra.wind: km/h\nclause 3 "Ours"\n  require site.extra.wind <= 20 km/h'
    found = audit(tmp_path, later, own, changes={"site.extra.wind": 12})
    assert (found.clause("2").outcome, found.clause("3").outcome) == ("warning", "pass")


def test_a_dropped_name_still_serves_later_rules(tmp_path):
    found = audit(tmp_path, 'clause 2 "Theirs"\n  note "{radius}"', "drop clause 1\ndrop radius")
    assert messages(found, "2") == "30 m"


@pytest.mark.parametrize("name", installed_packs())
def test_our_packs_take_no_word_of_the_record_for_a_name(name):
    words = {word for kind in (*KINDS, *FILE_KINDS) for term in terms_of(kind).values() for word in term.words}
    assert not words & verifier.load_rules(name).names.keys()


@pytest.mark.parametrize(
    ("parent", "name"),
    [("cispr-12-ed6", "clear_radius"), ("un-r10-07", "can_charge"), ("eu-2015-208", "narrowband_runs")],
)
def test_a_forgotten_replace_is_an_error_through_every_generation(parent, name, tmp_path):
    write(tmp_path / "pack.rules", f'pack "Mine" extends "{parent}"\ndefine {name} = 1\n')
    with pytest.raises(verifier.RulesError, match="write 'replace' in front"):
        verifier.load_rules(tmp_path)


@pytest.mark.parametrize("parent", ["j551-2", "cispr-12-ed6"])
def test_a_name_that_came_with_base_stays_the_packs_own(parent, tmp_path):
    own = 'define limit_shift = 7 m\nclause 99 "Ours"\n  note "{limit_shift}"'
    house = small_pack(tmp_path / "house", f'pack "Mine" extends "{parent}"\n{own}\n')
    assert messages(verifier.verify(record(), house), "99") == "7 m"
