"""Writes an expression as text, on one line or broken over several."""

from verifier.basics.units import DATE
from verifier.language import syntax as s

# How tightly each operator binds. It mirrors the grammar, and the formatter proves that by parsing what it wrote.
_LEVELS = {
    "where": 0,
    "otherwise": 1,
    "or": 2,
    "and": 3,
    "not": 4,
    **dict.fromkeys(("<", "<=", ">", ">=", "is", "is not", "in", "not in", "within", "is given", "is not given"), 5),
    "to": 6,
    "±": 6,
    "+": 7,
    "-": 7,
    "*": 8,
    "/": 8,
    "at": 10,
}
_CHAINING = (1, 2, 3, 7, 8)
SUM, _NEGATIVE, _ATOM = 7, 9, 11
WIDTH = 100

# Text, or a part with the level that its place asks for. A piece that starts with a space may start a new line.
Piece = str | tuple[s.Node, int]


def _level(node: s.Node) -> int:
    if isinstance(node, s.Unary | s.Binary):
        return _NEGATIVE if isinstance(node, s.Unary) and node.operator == "-" else _LEVELS[node.operator]
    return 0 if isinstance(node, s.Conditional | s.Selection | s.Exists | s.Gather | s.Binding) else _ATOM


def _separated(items: tuple[s.Expression, ...]) -> list[Piece]:
    pieces: list[Piece] = [piece for item in items for piece in (",", " ", (item, 0))]
    return pieces[2:]


def _pieces(node: s.Node) -> list[Piece]:
    level = _level(node)
    match node:
        case s.Number():
            return [node.digits if node.unit == DATE.name else f"{node.digits} {node.unit}".rstrip()]
        case s.Constant():
            return ["nothing" if node.value is None else str(node.value).lower()]
        case s.Text():
            return [f'"{node.value}"']
        case s.NotKnown():
            return [f'unknown "{node.reason}"']
        case s.Name():
            return [node.name]
        case s.Field():
            return [(node.owner, _ATOM), f".{node.name}"]
        case s.Call():
            return [f"{node.name}(", *_separated(node.arguments), ")"]
        case s.ListOf():
            return ["[", *_separated(node.items), "]"]
        case s.Unary(operator="-" | "not"):
            return ["-" if node.operator == "-" else "not ", (node.operand, level)]
        case s.Unary():
            return [(node.operand, level + 1), f" {node.operator}"]
        case s.Binary():
            chained = level in _CHAINING and _level(node.left) == level
            left = _pieces(node.left) if chained else [(node.left, _side_level(node, node.left))]
            return [*left, f" {node.operator} ", (node.right, _side_level(node, node.right))]
        case s.Conditional():
            rest = _pieces(node.otherwise) if isinstance(node.otherwise, s.Conditional) else [(node.otherwise, 0)]
            return ["if ", (node.condition, 0), " then ", (node.then, 0), " else ", *rest]
        case s.Binding():
            condition: list[Piece] = [" where ", (node.condition, 1)] if node.condition else []
            return [f"{node.name} in ", (node.items, SUM), *condition]
        case s.Selection():
            keys = [" grouped by (", *_separated(node.keys), ")"] if node.keys else []
            return ["each ", *_pieces(node.binding), *keys]
        case s.Exists():
            return [f"{node.quantifier} ", *_pieces(node.binding)]
        case s.Gather():
            return [(node.value, 1), " for each ", *_pieces(node.binding)]
    raise AssertionError(node)


def _side_level(node: s.Binary, side: s.Expression) -> int:
    # Readers should not need to know that `and` binds before `or`, or how far `otherwise` reaches.
    if (node.operator, getattr(side, "operator", "")) == ("or", "and") or node.operator == "otherwise":
        return _LEVELS["to"]
    return _level(node) + 1


def written(node: s.Node, level: int = 0) -> str:
    text = "".join(piece if isinstance(piece, str) else written(*piece) for piece in _pieces(node))
    return f"({text})" if _level(node) < level else text


def wrapped(node: s.Node, start: str, indent: str, level: int = 0) -> str:
    """`start` with the expression after it. Further lines begin with `indent`."""
    flat = written(node, level)
    if len(start.rpartition("\n")[2]) + len(flat) <= WIDTH:
        return start + flat
    bracketed = _level(node) < level
    text = f"{start}(" if bracketed else start
    pieces = _pieces(node)
    for index, piece in enumerate(pieces):
        if not isinstance(piece, str):
            text = wrapped(piece[0], text, indent + "  ", piece[1])
            continue
        following = pieces[index + 1] if index + 1 < len(pieces) else ""
        following_text = following if isinstance(following, str) else written(*following)
        fits = len(text.rpartition("\n")[2] + piece + following_text) < WIDTH
        # A list fills its lines; elsewhere every joint of a broken expression starts a line.
        breaks = piece.startswith(" ") and not (fits and piece in (" ", " then ", " where "))
        text += f"\n{indent}{piece.lstrip()}" if breaks else piece
    return f"{text})" if bracketed else text
