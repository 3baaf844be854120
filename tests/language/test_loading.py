import hashlib
import os
import pickle
from pathlib import Path

import pytest

import verifier
from tests.support import record, small_pack, write
from verifier.basics.resources import PACKS
from verifier.language import cache
from verifier.language.parser import build_lark

HOUSE = 'pack "House" extends "j551-2"\n'


def test_the_grammar_is_not_ambiguous():
    assert build_lark(strict=True).parse("define a = 1", start="file")


def test_a_keyword_is_not_read_out_of_a_longer_word(tmp_path):
    with pytest.raises(verifier.RulesError, match="'requiretrue' is not a keyword"):
        small_pack(tmp_path, 'clause 1 "A"\n  requiretrue\n')


def test_a_pack_replaces_drops_renumbers_and_adds(tmp_path):
    changes = (
        "replace define type_test_margin = 6 dB\ndrop clause 5.1.5\n"
        'renumber clause 1 as clause 5.10\nclause 5.9 "New" require true'
    )
    audit = verifier.verify(record(), small_pack(tmp_path, HOUSE + changes))
    numbers = [clause.id for clause in audit.clauses]
    assert audit.margin_db == 18
    assert "5.1.5" not in numbers and "1" not in numbers
    assert numbers.index("5.5.3") + 2 == numbers.index("5.9") + 1 == numbers.index("5.10")


def test_a_pack_cannot_extend_itself(tmp_path):
    write(tmp_path / "b" / "pack.rules", 'pack "B" extends "../a"')
    with pytest.raises(verifier.RulesError, match="extending itself"):
        small_pack(tmp_path / "a", 'pack "A" extends "../b"')


def test_the_hash_ignores_place_and_line_ends(tmp_path):
    texts = {"a": HOUSE, "b": HOUSE.replace("\n", "\r\n"), "c": HOUSE + "drop clause 1"}
    a, b, c = (small_pack(tmp_path / name, text).sha256 for name, text in texts.items())
    assert a == b != c


def test_a_damaged_cache_is_made_anew(pack):
    cached = list(Path(os.environ["J551_CACHE"]).glob("*.pack"))
    for path in cached:
        path.write_bytes(path.read_bytes()[:-9])
    assert cached and verifier.load_rules().sha256 == pack.sha256


def test_the_cache_lies_with_the_installed_code(monkeypatch):
    monkeypatch.delenv("J551_CACHE")
    assert cache._file(PACKS / "j551-2").is_relative_to(Path(verifier.__file__).parent)


def test_a_cache_that_names_a_function_is_not_run(monkeypatch, tmp_path):
    class Maker:
        def __reduce__(self):
            return os.mkdir, (str(tmp_path / "made"),)

    monkeypatch.setenv("J551_CACHE", str(tmp_path))
    pickled = pickle.dumps(Maker())
    write(cache._file(PACKS / "j551-2"), hashlib.sha256(cache._stamp() + pickled).digest() + pickled)
    assert cache.recall(PACKS / "j551-2") is None and not (tmp_path / "made").exists()


def test_a_cached_pack_is_used_and_gives_the_same_audit(pack):
    verifier.load_rules()
    assert verifier.verify(record(), cache.recall(PACKS / "j551-2")) == verifier.verify(record(), pack)


@pytest.mark.parametrize("typed", ["5%", "5 %", "5", 5])
def test_a_setting_changes_a_ruling_and_is_named(typed, pack):
    audit = verifier.verify(record({"run_defaults.engine_rpm": 1600}), pack, settings={"speed_tolerance": typed})
    assert (audit.clause("5.3.2.1").outcome, audit.pack.settings) == ("fail", {"speed_tolerance": "5 %"})
    assert not pack.overrides


@pytest.mark.parametrize(
    ("name", "value", "cause"),
    [
        ("speed_tolerence", "5", "Did you mean 'speed_tolerance'"),
        ("guard_band", "-1 dB", "outside 0 dB"),
        ("guard_band", "1 m", "not a difference in dB"),
        ("guard_band", "nan", "not a difference in dB"),
        ("wet_margins_add", "2", "not true or false"),
    ],
)
def test_a_wrong_setting_is_refused(name, value, cause, pack):
    with pytest.raises(verifier.RulesError, match=cause):
        verifier.load_rules(pack, settings={name: value})
