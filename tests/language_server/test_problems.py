import os
import shutil

import pytest
import pytest_lsp
from lsprotocol import types

from tests.language_server.editor import HEADER, SERVER, Editor, edited
from tests.support import ROOT, write

pytestmark = pytest.mark.asyncio(loop_scope="module")
CLAUSE = 'clause 8.1 "Radius"\n  require site.clear_radius >= least\n'


async def test_an_unsaved_slip_is_shown_with_its_hint_and_goes_when_mended(editor, tmp_path):
    text = f"{HEADER}define least = 30 m\n{CLAUSE}"
    uri = await editor.open(write(tmp_path / "pack.rules", text))
    assert editor.problems(uri) == []
    await editor.type(uri, text.replace("clear_radius", "clear_radus"))
    message = "There is no field 'clear_radus' in a site.\nDid you mean 'clear_radius'?"
    assert editor.problems(uri) == [("clear_radus", message)]
    await editor.type(uri, text)
    assert editor.problems(uri) == []


async def test_a_change_shows_in_another_file_until_it_is_discarded(editor, tmp_path):
    clauses = write(tmp_path / "part" / "8.rules", CLAUSE).as_uri()
    uri = await editor.open(write(tmp_path / "pack.rules", f"{HEADER}define least = 30 m\n"))
    await editor.type(uri, f"{HEADER}define least = 30 MHz\n")
    await editor.until(lambda: editor.problems(clauses))
    assert editor.problems(clauses)[0][0] == "site.clear_radius >= least"
    editor.close(uri)
    await editor.until(lambda: not editor.problems(clauses))


async def test_a_file_that_was_never_saved_belongs_to_the_pack_around_it(editor, tmp_path):
    write(tmp_path / "pack.rules", f"{HEADER}define least = 30 m\n")
    uri = await editor.open(tmp_path / "part" / "new.rules", f"{CLAUSE}define spare = 1\n")
    [warning] = editor.client.diagnostics[uri]
    assert (warning.severity, editor.under(uri, warning.range)) == (types.DiagnosticSeverity.Warning, "spare")


async def test_an_unsaved_parent_reaches_its_heir(editor, tmp_path):
    parent = await editor.open(write(tmp_path / "a" / "pack.rules", f'pack "A"\ndefine least = 30 m\n{CLAUSE}'))
    heir = await editor.open(
        write(tmp_path / "b" / "pack.rules", 'pack "B" extends "../a"\nreplace define least = 9 m')
    )
    await editor.type(parent, editor.text(parent).replace("least", "lowest"))
    await editor.until(lambda: editor.problems(heir))
    assert "no inherited 'least'" in editor.problems(heir)[0][1]


async def test_an_error_in_inherited_rules_is_pointed_to_from_the_pack_line(editor, tmp_path):
    write(tmp_path / "a" / "pack.rules", f'pack "A"\n{CLAUSE}')
    uri = await editor.open(write(tmp_path / "b" / "pack.rules", 'pack "B" extends "../a"\n'))
    [found] = editor.client.diagnostics[uri]
    assert "1 error in inherited rules. The first is at a/pack.rules:3" in found.message
    assert editor.line_at(found.related_information[0].location) == "require site.clear_radius >= least"


async def test_a_parent_that_appears_later_is_found(editor, tmp_path):
    uri = await editor.open(write(tmp_path / "b" / "pack.rules", 'pack "B" extends "../a"\n'))
    assert "neither a folder nor an installed pack" in editor.problems(uri)[0][1]
    write(tmp_path / "a" / "pack.rules", 'pack "A"\n')
    editor.client.workspace_did_change_watched_files(types.DidChangeWatchedFilesParams([]))
    await editor.until(lambda: not editor.problems(uri))


async def test_a_pack_that_cannot_be_read_says_why(editor, tmp_path):
    write(tmp_path / "more.rules.txt", CLAUSE)
    uri = await editor.open(write(tmp_path / "pack.rules", HEADER))
    assert "A rule file ends in .rules" in editor.problems(uri)[0][1]
    assert await editor.hover(uri, "p|ack") is None


async def test_a_copy_of_the_shipped_pack_has_no_problem(editor, tmp_path):
    shutil.copytree(ROOT / "rules" / "j551-2", tmp_path / "copy")
    assert editor.problems(await editor.open(tmp_path / "copy" / "6-compliance.rules")) == []


@pytest.mark.parametrize("ending", ["\n", "\r\n"])
@pytest.mark.parametrize("mark", ["", "\ufeff"])
async def test_signs_and_line_ends_shift_no_position(editor, tmp_path, ending, mark):
    first = 'clause 1 "± µ 𝛍 \u2028\f" need site.typ\nclause 2 "B"\n'
    text = f'{mark}{first}  require 3 dBµV/m within 3 dBµV/m ± 1 dB advice "𝛍𝛍 {{sit}}"\n'.replace("\n", ending)
    uri = await editor.open(write(tmp_path / "pack.rules", text))
    assert {"typ", "sit"} <= {text for text, _ in editor.problems(uri)}


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("require site.clear_radus >= 30 m", "require site.clear_radius >= 30 m"),
        ("require site.clear_radius_m >= 30 m", "require site.clear_radius >= 30 m"),
        ("requir site.clear_radius >= 30 m", "require site.clear_radius >= 30 m"),
        ("require site.clear_radius ≥ 30 m", "require site.clear_radius >= 30 m"),
        ("require site.type is oat", "require site.type is oats"),
        ("require test_range.to > 30 Mhz", "require test_range.to > 30 MHz"),
        ("require count(judged_rnus) > 1", "require count(judged_runs) > 1"),
        ("apply each_sample_stay_under(0 dB)", "apply each_sample_stays_under(0 dB)"),
    ],
)
async def test_a_hint_is_a_quick_fix(editor, tmp_path, wrong, right):
    start = f'{HEADER}clause 8.1 "µ"\n  '
    uri = await editor.open(write(tmp_path / "pack.rules", start + wrong))
    problems = list(editor.client.diagnostics[uri])
    params = types.CodeActionParams(types.TextDocumentIdentifier(uri), problems[0].range, types.CodeActionContext([]))
    [fix] = await editor.client.text_document_code_action_async(params)
    assert edited(editor.text(uri), fix.edit.changes[uri]) == start + right


@pytest.mark.skipif(os.name == "nt", reason="There every test has a drive letter.")
async def test_answers_keep_the_editors_spelling_of_a_drive(tmp_path, monkeypatch):
    # Elsewhere `c:` is the name of a folder like any other.
    monkeypatch.chdir(tmp_path)
    write("c:/My packs/µ/pack.rules", f"{HEADER}define least = 30 m\r\n")
    write("c:/My packs/µ/8.rules", CLAUSE)
    client = await pytest_lsp.ClientServerConfig(server_command=SERVER).start()
    await client.initialize_session(types.InitializeParams(types.ClientCapabilities()))
    editor = Editor(client)
    header = await editor.open(None, uri="file:///c%3A/My%20packs/%C2%B5/pack.rules")
    clauses = await editor.open(None, uri="file:///C:/My%20packs/%C2%B5/8.rules")
    found = await editor.definition(clauses, ">= l|east")
    await client.shutdown_session()
    await client.stop()
    assert (found.uri, set(client.diagnostics)) == (header, {header, clauses})
