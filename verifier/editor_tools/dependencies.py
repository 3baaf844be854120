"""Which declarations a clause stands on, and which clause of one pack is which of another."""

from verifier.language import syntax as s
from verifier.language.declarations import Clause, Declaration, Fact, Formula, Verdict
from verifier.language.pack import Pack


def _used_by(root: s.Node, pack: Pack) -> set[str]:
    nodes = list(s.walk(root))
    local = {*getattr(root, "parameters", ()), *(node.name for node in nodes if isinstance(node, s.Binding | s.Let))}
    names = {node.name for node in nodes if isinstance(node, s.Name)} - local
    names |= {node.name for node in nodes if isinstance(node, s.Call | s.Apply)}
    facts = {node.name for node in nodes if isinstance(node, s.Field) and getattr(node.owner, "name", "") == "extra"}
    declared = (pack.look_up(name, root.span.source) for name in names)
    facts_used = {fact.name for fact in pack.facts if fact.name.rpartition(".")[2] in facts and not fact.is_of_object}
    if isinstance(root, Fact):
        facts_used = {fact.name for fact in pack.facts if fact.is_of_object and fact.owner == root.kind.name}
    return {each.name for each in declared if each} | facts_used


class Dependencies:
    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self._direct = {name: _used_by(declaration, pack) for name, declaration in pack.names.items()}

    def reached_from(self, root: s.Node) -> set[str]:
        reached: set[str] = set()
        waiting = _used_by(root, self.pack)
        while waiting:
            reached |= waiting
            waiting = {name for used in waiting for name in self._direct[used]} - reached
        return reached

    def deciding(self) -> set[str]:
        """What a clause, a verdict or a formula stands on."""
        roots = (each for each in self.pack.declarations if isinstance(each, Clause | Verdict | Formula))
        return {name for root in roots for name in self.reached_from(root)}


def _origin(pack: Pack, number: str) -> tuple[bool, str]:
    """A clause's number in its first pack, and whether it took over a number that was moved or dropped."""
    if pack.parent and number in pack.renumbered_from:
        return _origin(pack.parent, pack.renumbered_from[number])
    if number in pack.renumbered_from.values():
        return True, number
    if pack.parent is None:
        return False, number
    if number not in pack.parent.clauses and any(number in each.clauses for each in pack.parent.lineage()):
        return True, number
    return _origin(pack.parent, number)


def paired_clauses(old: Pack, new: Pack) -> list[tuple[str | None, str | None]]:
    """Old and new number of each clause; None where a pack lacks it."""
    unpaired = {_origin(old, number): number for number in old.clauses}
    pairs = {number: unpaired.pop(_origin(new, number), None) for number in new.clauses}
    # A clause that was renumbered by typing over its number is known by its rules.
    by_body = {old.clauses[number].body: number for number in unpaired.values()}
    pairs = {number: was or by_body.pop(new.clauses[number].body, None) for number, was in pairs.items()}
    dropped = [number for number in unpaired.values() if number not in pairs.values()]
    return [*((was, number) for number, was in pairs.items()), *((number, None) for number in dropped)]


def clause_name(old: str | None, new: str | None) -> str:
    return f"{new} (was {old})" if old and new and old != new else new or old or ""


def words_for(declaration: Declaration) -> str:
    return declaration.name.replace("_", " ")
