"""Which of the record's fields a clause may read."""

from verifier.language import checked as c
from verifier.language import declarations as d
from verifier.language.field_types import innermost
from verifier.language.pack import Pack


def fields_read(pack: Pack, clause: d.Clause) -> set[tuple[str, str]]:
    """As (kind, name). A fact's name starts with `extra.`."""
    read = set()
    for node in c.walk(*pack.program.clauses[clause.name]):
        if isinstance(node, c.Field) and node.name != "extra":
            read |= {(kind, node.name) for kind in innermost(node.owner.type).names}
        elif isinstance(node, c.Fact):
            read |= {(kind, f"extra.{key.rpartition('.')[2]}") for kind, key in node.keys.items()}
    return read


def facts_read(pack: Pack, clause: d.Clause) -> set[str]:
    nodes = c.walk(*pack.program.clauses[clause.name])
    return {name for node in nodes if isinstance(node, c.Fact) for name in node.keys.values()}
