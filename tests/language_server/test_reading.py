"""Hover, definitions, references, outline, colours and layout."""

import pytest
from lsprotocol import types

from tests.language_server.editor import HEADER, edited, path_of
from tests.support import ROOT, record, write
from verifier.language_server.outline import LEGEND

pytestmark = pytest.mark.asyncio(loop_scope="module")
HOUSE = f"""{HEADER}
ruling slack = 5 cm
  because "A <b>mast</b> sags."

fact site.extra.masts: list of mast "masts"

fact mast.height: m "height of a mast"

words run.mode: [charging]

unit ft = 0.3048 m

level dBµA/m "magnetic field strength"

quantity magnetic_field: dBµA/m

fact site.extra.hum: dBuA/m

# Above the ground.
define least_height = 3 m - slack

replace define type_test_margin = 3 dB

drop clause 5.1.5

clause 8.1 "Höhe ± 𝛍"
  for each run in runs where run.mode is not charging
    let spare = run.antenna_height - least_height
    require spare >= 0 m
      advice "𝛍 It lacks {{-spare}}."
  require min(site.extra.masts.height) > least_height + 1 ft
  when site.extra.hum > 3 dBuA/m
    need runs.trace.magnetic_field
"""


@pytest.fixture
def house(tmp_path):
    return write(tmp_path / "house" / "pack.rules", HOUSE)


def name_record(editor, path):
    settings = {"j551": {"record": path and str(path)}}
    editor.client.workspace_did_change_configuration(types.DidChangeConfigurationParams(settings))


async def test_a_clause_is_followed_down_to_its_limit_curve(editor):
    uri = await editor.open(ROOT / "rules" / "j551-2" / "6-compliance.rules")
    for clicked, reached in [
        ("apply each_|sample_stays_under(-type", "rule each_sample_stays_under(allowance)"),
        ("apply run_|stays_under", "rule run_stays_under(run, over_limit)"),
        ("apply scan_|stays_under", "rule scan_stays_under(run, over_limit)"),
        ("meets(judged_points(run), dry_|limit(run)", "define dry_limit(run)"),
        # This stands in base, which has a `limit` of its own.
        ("dry_limit(run) = lim|it(", "replace define limit(detector, bandwidth)"),
        ("then quasi_|peak_limit", "curve quasi_peak_limit(f)"),
    ]:
        uri, line = await editor.follow(uri, clicked)
        assert line.startswith(reached)


async def test_an_inherited_file_that_is_opened_by_itself_is_read_in_its_own_pack(editor):
    uri = await editor.open(ROOT / "rules" / "base" / "limits.rules")
    assert path_of((await editor.definition(uri, "dry_limit(run) = lim|it(")).uri).name == "hooks.rules"


@pytest.mark.parametrize(
    ("clicked", "reached"),
    [
        ("{-sp|are}", "let spare ="),
        ("= r|un.antenna", "for each run in"),
        ("- slack|", "ruling slack"),
        ("extra.ma|sts.height", "fact site.extra.masts"),
        ("masts.he|ight", "fact mast.height"),
        ("list of m|ast", "fact mast.height"),
        ("not char|ging", "words run.mode"),
        ("+ 1 f|t", "unit ft"),
        ("3 dBuA/|m", "level dBµA/m"),
        ("hum: dBuA/|m", "level dBµA/m"),
        ("trace.magnetic_|field", "quantity magnetic_field"),
        ("define type_|test_margin", "define type_test_margin = 2 dB"),
        ("clause 5.|1.5", "clause 5.1.5"),
        ('extends "j5|51', 'pack "SAE J551-2"'),
    ],
)
async def test_each_kind_of_name_leads_to_its_declaration(editor, house, clicked, reached):
    found = await editor.definition(await editor.open(house), clicked)
    assert editor.line_at(found).startswith(reached)


async def test_references_reach_into_texts_parents_and_heirs(editor, house):
    heir = 'pack "Heir" extends "../house"\nreplace define least_height = 2 m\n'
    write(house.parent.parent / "heir" / "pack.rules", heir)
    uri = await editor.open(house)
    assert [editor.under(uri, each.range) for each in await editor.references(uri, "let s|pare")] == ["spare"] * 3
    uses = await editor.references(uri, "define least_|height")
    assert [path_of(each.uri).parent.name for each in uses] == ["heir", "house", "house", "house"]
    inherited = await editor.references(uri, "define type_|test_margin", declarations=False)
    assert "apply each_sample_stays_under(-type_test_margin)" in map(editor.line_at, inherited)
    assert not any(editor.line_at(each).startswith(("define type", "replace")) for each in inherited)


@pytest.mark.parametrize(
    ("place", "told"),
    [
        ("- least_|height", ["a length in m", "# Above the ground.\ndefine least_height", "slack = 5 cm: A <b>mast"]),
        ("require sp|are", ["a length in m", "let spare =", "slack = 5 cm"]),
        ("run.antenna_|height", ["a length in m", "antenna_height_m"]),
        ("run.mo|de is", ["a word", "charging"]),
        ("mi|n(", ["a length in m", "It takes a trace"]),
        ("define type_|test_margin", ["a difference in dB", "in place of j551-2/6-compliance.rules"]),
        ("in ru|ns", ["**runs**: a list, each entry a run\n"]),
    ],
)
async def test_hover_tells_type_definition_and_rulings(editor, house, place, told):
    text = await editor.hover(await editor.open(house), place)
    assert not [part for part in told if part not in text], text


async def test_a_packs_text_stays_text_in_a_hover(editor, house):
    params = types.HoverParams(**editor.place(await editor.open(house), "- least_|height"))
    assert r"A \<b\>mast" in (await editor.client.text_document_hover_async(params)).contents.value


async def test_hover_tells_the_value_on_the_record_of_the_settings(editor, house, tmp_path):
    uri = await editor.open(house)
    name_record(editor, write(tmp_path / "car.json", record({"runs.LV.antenna_height_m": 2.9})))
    assert "On car.json: 2.95 m" in await editor.hover(uri, "define least_|height")
    for place in ("let sp|are", "require sp|are"):
        assert "- run LH: 0.05 m\n- run LV: -0.05 m" in await editor.hover(uri, place)
    assert "unknown, since" in await editor.hover(uri, "extra.ma|sts.height")
    await editor.type(uri, HOUSE.replace("3 m", "4 m"))
    assert "On car.json: 3.95 m" in await editor.hover(uri, "define least_|height")
    await editor.type(uri, HOUSE.replace("0 m", "0 MHz"))
    assert "no value while the pack has errors" in await editor.hover(uri, "define least_|height")
    await editor.type(uri, HOUSE)
    name_record(editor, tmp_path / "gone.json")
    assert "There is no such file" in await editor.hover(uri, "define least_|height")
    name_record(editor, None)
    assert "On " not in await editor.hover(uri, "define least_|height")


@pytest.mark.parametrize("half", ["require run.", "require spare >= ", "when (", 'note "open', "requi"])
@pytest.mark.parametrize("before", ["    require spare", "  require min("])
async def test_it_answers_around_a_half_written_line(editor, house, half, before):
    uri = await editor.open(house, HOUSE.replace(before, f"    {half}\n{before}"))
    assert editor.problems(uri)
    assert "a length in m" in await editor.hover(uri, "run.antenna_|height")
    assert editor.line_at(await editor.definition(uri, "- least_|height")).startswith("define least_height")


async def test_the_outline_lists_clauses_and_what_has_an_error(editor, house):
    uri = await editor.open(house, HOUSE + "define half =\n")
    params = types.DocumentSymbolParams(types.TextDocumentIdentifier(uri))
    symbols = {each.name: each for each in await editor.client.text_document_document_symbol_async(params)}
    assert editor.under(uri, symbols["8.1 Höhe ± 𝛍"].selection_range) == "8.1"
    assert (symbols["slack"].detail, symbols["half"].detail) == ("ruling", "has an error")
    found = await editor.client.workspace_symbol_async(types.WorkspaceSymbolParams("6.2.1.1"))
    assert [editor.line_at(each.location) for each in found] == ['clause 6.2.1.1 "Type test, one sample"']


async def test_each_piece_has_its_colour(editor, house):
    uri = await editor.open(house, (HOUSE + 'define half = "two\n  lines" ? 3 dBµV/m').replace("\n", "\r\n"))
    params = types.SemanticTokensParams(types.TextDocumentIdentifier(uri))
    data = (await editor.client.text_document_semantic_tokens_full_async(params)).data
    line, column, pieces = 0, 0, set()
    for index in range(0, len(data), 5):
        down, right, length, role, _ = data[index : index + 5]
        line, column = line + down, right if down else column + right
        span = types.Range(types.Position(line, column), types.Position(line, column + length))
        pieces.add((editor.under(uri, span), LEGEND.token_types[role]))
    assert pieces >= {
        *(("words", "keyword"), ("clause", "keyword"), ("list of", "keyword"), ("# Above the ground.", "comment")),
        *(("slack", "macro"), ("least_height", "function"), ("spare", "variable"), ("charging", "enumMember")),
        *(("ft", "type"), ("dBuA/m", "type"), ("level", "keyword")),
        *(("antenna_height", "property"), ("cm", "type"), ("dBµV/m", "type"), ("5", "number"), (">=", "operator")),
        *(('"𝛍 It lacks {', "string"), ('}."', "string"), ('"two', "string"), ('  lines"', "string")),
    }


@pytest.mark.parametrize("ending", ["\n", "\r\n"])
async def test_layout_keeps_line_ends_and_leaves_a_faulty_file_alone(editor, house, ending):
    uri = await editor.open(house, "define   a=1 m+/-2 %  # µ\ndefine b=a".replace("\n", ending))
    params = types.DocumentFormattingParams(types.TextDocumentIdentifier(uri), types.FormattingOptions(8, False))
    edits = await editor.client.text_document_formatting_async(params)
    assert edited(editor.text(uri), edits) == "define a = 1 m ± 2 %  # µ\n\ndefine b = a\n".replace("\n", ending)
    await editor.type(uri, "define   a=")
    assert not await editor.client.text_document_formatting_async(params)
