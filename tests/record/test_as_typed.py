import json
import unicodedata

import jsonschema
import pytest

import verifier
from tests.support import record, small_pack, write
from verifier.record.schema import record_schema
from verifier.record.session import load_session
from verifier.record.typed_numbers import typed_number
from verifier.signoff.review_file import load_reviews

SCHEMA = {"$schema": "session.schema.json"}
HEAD = "format: j551-session/1\npurpose: type_test\ntest_object: {kind: vehicle}\n"


@pytest.mark.parametrize(
    ("text", "unit", "number"),
    [
        ("3 m", "m", 3),
        ("3,05m", "m", 3.05),
        ("3.050 m", "m", 3.05),
        ("4,4", "dB", 4.4),
        ("±4.4 dB", "dB", 4.4),
        ("+/- 4,4\xa0dB", "dB", 4.4),
        ("0,001 %", "%", 0.001),
        ("1 500 1/min", "rpm", 1500),
        ("1.500,5 rev/min", "rpm", 1500.5),
        ("1,500.5", "rpm", 1500.5),
        ("−5 °C", "degC", -5),
        ("20 dB(µV)", "dBuV", 20),
        ("1e3 KHZ", "kHz", 1000),
    ],
)
def test_numbers_as_typed(text, unit, number):
    assert typed_number(text, unit) == number


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1,500", "Write 1500 or 1.5"),
        ("300 cm", "one number in m"),
        ("3 ± 0.05", "one number in m"),
        ("3-4", "one number in m"),
        ("3 4", "not a number"),
        ("<3", "not a number"),
        ("nan", "not a number"),
        ("1e999", "not a number"),
        ("", "not a number"),
    ],
)
def test_what_has_no_single_reading_is_refused(text, cause):
    with pytest.raises(verifier.InputError, match=f"/run_defaults/antenna_height_m: .*{cause}"):
        load_session(record({"run_defaults.antenna_height_m": text}))


def test_a_typed_record_has_the_audit_of_the_plain_one(pack):
    plain = record()
    typed = record(
        {
            "run_defaults.antenna_height_m": f"{plain['run_defaults']['antenna_height_m']} m",
            "instrument.uncertainty_db": f"±{plain['instrument']['uncertainty_db']} dB".replace(".", ","),
            "instrument.cispr16_compliant": "Y",
            "ambient.*.engine_running": "n",
            "test_object.engines.main.cylinders": str(plain["test_object"]["engines"][0]["cylinders"]),
            "runs.LH.trace.level.0": f"{plain['runs'][0]['trace']['level'][0]:.1f}".replace(".", ","),
        }
    )
    assert verifier.verify(typed | SCHEMA, pack).clauses == verifier.verify(plain, pack).clauses
    jsonschema.validate(plain | SCHEMA, record_schema())


def test_a_number_that_may_be_negative_takes_no_plus_or_minus():
    with pytest.raises(verifier.InputError, match="above or below zero"):
        load_session(record({"site.temperature_c": "±5"}))


def test_a_packs_facts_are_read_as_typed(tmp_path):
    rules = """pack "Facts"
fact site.extra.mast: m
fact site.extra.fenced: truth
clause 1 "Site"
  require site.extra.mast is 4.5 m and site.extra.fenced
"""
    audit = verifier.verify(record({"site.extra": {"mast": "4,5 m", "fenced": "Y"}}), small_pack(tmp_path, rules))
    assert audit.clause("1").outcome == "pass"


@pytest.mark.parametrize(
    "text",
    ["notes: Engine: warm\n", "notes: See below:\n", "notes:\n  Engine: warm\n", "site: {name: Hall: 2, type: alse}\n"],
)
def test_a_colon_in_yaml_text_is_named(text, tmp_path):
    with pytest.raises(verifier.InputError, match=r"colon.* in quotes"):
        load_session(write(tmp_path / "s.yaml", HEAD + text))


FOREIGN = [
    *(("shift_jis", name) for name in ("試験所", "日本", "テスト", "山田", "田中", "EMC試験", "ソフト", "車")),
    *(("gbk", name) for name in ("实验室", "北京", "王", "李明", "EMC实验室", "张", "A车")),
    *(("cp1251", name) for name in ("Лаборатория", "Иван", "ООО", "НАМИ", "Ли", "2026 г.")),
    ("cp1253", "Εργαστήριο"),
    ("cp949", "시험소"),
    ("cp1250", "Łódź"),
]
WESTERN = [
    "Škoda – événement",
    "“A” ça",
    "Müller Prüfstraße",
    "Größe ± 3 µV, 20 °C",
    "l’école créée à Évry",
    "Inspeção nº 3",
    "„Übung“ – 3 m²",
    "Åbo",
]


@pytest.mark.parametrize(("encoding", "name"), FOREIGN)
@pytest.mark.parametrize("suffix", ["yaml", "json"])
def test_another_code_page_is_refused(encoding, name, suffix, tmp_path):
    text = json.dumps(record({"laboratory": name}), ensure_ascii=False)
    with pytest.raises(verifier.InputError, match=r":1: .*code page.*UTF-8"):
        load_session(write(tmp_path / f"s.{suffix}", text.encode(encoding)))


@pytest.mark.parametrize("name", WESTERN)
def test_western_text_is_read(name, tmp_path):
    path = write(tmp_path / "s.yaml", f"{HEAD}laboratory: {name}\n".encode("cp1252"))
    assert load_session(path).record.laboratory == name


def test_another_code_page_may_stand_in_comments(tmp_path):
    path = write(tmp_path / "s.yaml", f"{HEAD}id: A1  # Лаборатория\n".encode("cp1251"))
    assert load_session(path).record.id == "A1"


def test_a_review_form_in_another_code_page_is_refused(tmp_path):
    with pytest.raises(verifier.InputError, match=r":3: .*code page"):
        load_reviews(write(tmp_path / "r.yaml", "format: j551-reviews/1\ndecisions:\n- name: 山田\n".encode("cp932")))


@pytest.mark.parametrize(("stored", "typed"), [("NFD", "NFC"), ("NFC", "NFD")])
def test_file_names_match_with_accents_composed_or_not(stored, typed, tmp_path):
    write(tmp_path / unicodedata.normalize(stored, "Prüfung/côté.csv"), "MHz,dBuV/m\n30,1\n40,2\n")
    changes = {"runs.LH.trace": {"file": unicodedata.normalize(typed, "Prüfung/côté.csv")}}
    assert load_session(write(tmp_path / "s.json", record(changes))).traces["/runs/0/trace"].level.tolist() == [1, 2]
