import pytest

from verifier.editor_tools.highlighting import pieces_in
from verifier.editor_tools.mentions import Mentions
from verifier.language.loading import installed_packs, load_pack
from verifier.language.statement_checker import PLOT_STYLES


@pytest.mark.parametrize("name", installed_packs())
def test_every_name_in_a_pack_has_a_meaning(name):
    """Renaming would pass over one that has none."""
    pack = load_pack(name)
    mentions = Mentions(pack)
    # A fact's name starts with what the record calls its owner.
    declarations = [
        each for each in pack.declarations if pack.owns(each) and each.label.split()[0] not in ("fact", "words")
    ]
    pieces = [piece for each in declarations for piece in pieces_in(each.span, mentions)]
    unexplained = {piece.span.text for piece in pieces if piece.role in ("variable", "property") and not piece.mention}
    assert pieces and unexplained <= {*PLOT_STYLES, "emission", "extra"}
