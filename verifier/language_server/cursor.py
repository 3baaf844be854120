"""What stands at a place in a file, and from which pack it is seen."""

from pathlib import Path
from typing import NamedTuple

from verifier.editor_tools.mentions import Mention, Mentions
from verifier.language.pack import Pack
from verifier.language.syntax import Source
from verifier.language_server.open_files import same_for
from verifier.language_server.workspace import mentions_in


class Cursor(NamedTuple):
    # The file's own pack, or one that extends it and from which the editor came here.
    pack: Pack
    source: Source
    offset: int

    @property
    def mentions(self) -> Mentions:
        return mentions_in(self.pack)

    @property
    def mention(self) -> Mention | None:
        return self.mentions.at(self.source.path, self.offset)


def source_in(pack: Pack, path: Path) -> Source | None:
    wanted = same_for(path)
    sources = (source for each in pack.lineage() for source in each.sources)
    return next((source for source in sources if same_for(source.path) == wanted), None)
