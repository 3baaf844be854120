"""What a piece of a checked pack finally rests on."""

from collections import deque
from collections.abc import Iterable

from verifier.language import checked as c
from verifier.language import declarations as d
from verifier.language.expression_text import written
from verifier.language.pack import Pack


def foundations(pack: Pack, roots: Iterable[c.Node]) -> list[d.Declaration]:
    """The definitions, rules and rulings that the roots reach, the nearest first."""
    found: dict[str, d.Declaration] = {}
    waiting = deque(roots)
    seen = set(waiting)
    while waiting:
        node = waiting.popleft()
        if isinstance(node, c.Definition | c.Rule):
            found.setdefault(node.declaration.name, node.declaration)
        elif isinstance(node, c.Setting | c.Citation):
            found.setdefault(node.key, pack.names[node.key])
        for child in c.children(node):
            if child not in seen:
                seen.add(child)
                # Only the step into another declaration counts as distance.
                if isinstance(child, c.Definition | c.Rule):
                    waiting.append(child)
                else:
                    waiting.appendleft(child)
    return list(found.values())


def checked_forms(pack: Pack, declaration: d.Declaration) -> list[c.Node]:
    """A declaration in the checked tree. A definition or rule is there once for each set of argument types."""
    program = pack.program
    match declaration:
        case d.Clause():
            return list(program.clauses.get(declaration.name, ()))
        case d.Exhibit():
            return list(program.exhibits.get(declaration.name, ()))
        case d.Verdict():
            return [program.verdicts[declaration.name]] if declaration.name in program.verdicts else []
    forms = (node for node in c.walk(*program.roots()) if isinstance(node, c.Definition | c.Rule))
    return [node for node in forms if node.declaration.name == declaration.name]


def ruling_text(ruling: d.Setting) -> str:
    value = f" = {written(ruling.value)}" if ruling.value else ""
    return f"{ruling.name}{value}{' (unconfirmed)' if ruling.unconfirmed else ''}"
