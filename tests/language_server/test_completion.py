import pytest

from tests.language_server.editor import HEADER, edited
from tests.support import write

pytestmark = pytest.mark.asyncio(loop_scope="module")
DECLARED = f"""{HEADER}fact run.extra.bonnet: one of [open, closed]
fact site.extra.masts: list of mast
fact mast.height: m
unit ft = 0.3048 m
"""
LOOP = 'clause 8.1 "µ"\n  let first_let = 1\n  for each scan in runs\n    '


async def offered(editor, tmp_path, marked):
    uri = await editor.open(write(tmp_path / "pack.rules", DECLARED + marked.replace("|", "")))
    return uri, await editor.completions(uri, DECLARED + marked)


@pytest.mark.parametrize(
    ("marked", "wanted", "unwanted"),
    [
        (LOOP + "require scan.|", "antenna_height extra", "clear_radius runs"),
        (LOOP + "require scan.|\n    need scan.side", "antenna_height", "require"),
        (LOOP + "require scan.engine.cy|l > 2", "cylinders", "side"),
        (LOOP + "when scan.|", "side", "runs"),
        (LOOP + "require scan.extra.|", "bonnet", "masts side"),
        (LOOP + "require max(site.extra.masts.|", "height", "bonnet extra"),
        (LOOP + "require test_range.|", "from to", "side"),
        (LOOP + 'note "It is {scan.|', "side", "runs"),
        (LOOP + 'note "It is {scan.|} high."', "side", "runs"),
        (LOOP + "require some cable in cables where cable.|", "loss", "side"),
        (LOOP + "need max(cable.| for each cable in cables)", "loss", "side"),
        ("define is_high(run) = if run.|", "antenna_height", "clear_radius"),
        ("define radius =\n  site.|\ndefine next = 1", "clear_radius", "side"),
        (LOOP + "require scan.antenna_height > 3 |", "m cm dBuV/m ft", "runs date"),
        (LOOP + "require |", "scan first_let judged_runs count site", "each_sample_stays_under peak exact_bounds"),
        (LOOP + "need scan\n  need |\n  let later = 1", "first_let", "scan later"),
        (LOOP + "req|", "require", "define"),
        (LOOP + "apply |", "each_sample_stays_under", "judged_runs"),
        (LOOP + "following |", "exact_bounds", "judged_runs"),
        ("de|", "define clause", "require"),
        ("replace curve |", "quasi_peak_limit", "judged_runs"),
        ("drop clause 5.|", "5.1.5", "m"),
        ("fact run.extra.speed: |", "km/h truth mast", "runs"),
        ("words run.|", "mode", "antenna_height"),
    ],
)
async def test_what_fits_is_offered(editor, tmp_path, marked, wanted, unwanted):
    _, items = await offered(editor, tmp_path, marked)
    labels = {item.label for item in items}
    assert (set(wanted.split()) - labels, set(unwanted.split()) & labels) == (set(), set())


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("require scan.side is |", ["left", "right"]),
        ("when scan.side is not r|", ["left", "right"]),
        ("require scan.extra.bonnet in [open, |", ["closed", "open"]),
    ],
)
async def test_the_words_of_a_field_come_first(editor, tmp_path, line, words):
    _, items = await offered(editor, tmp_path, LOOP + line)
    assert [item.label for item in sorted(items, key=lambda item: item.sort_text)[:3]] == [*words, "scan"]


@pytest.mark.parametrize("line", ["# scan.|", 'note "scan.|', 'note "3 |"', "need 3.|", "let |"])
async def test_nothing_is_offered_in_prose_numbers_or_new_names(editor, tmp_path, line):
    _, items = await offered(editor, tmp_path, LOOP + line)
    assert not items


async def test_a_unit_takes_the_place_of_all_that_was_typed_of_it(editor, tmp_path):
    uri, items = await offered(editor, tmp_path, "define level = 3 dBuV/|")
    [unit] = [item for item in items if item.label == "dBuV/m"]
    assert edited(editor.text(uri), [unit.text_edit]).endswith("= 3 dBuV/m")
