"""What a finding calls a value: the record's title for it, or else its name in the rules."""

import re
from functools import lru_cache

from verifier.engine.values import Quantity, Value
from verifier.language import checked as c

_FUNCTION_TITLES = {"count": "number of {}", "max": "highest {}", "min": "lowest {}", "distinct": "{}"}


def title_of(node: c.Expression, value: Value = None) -> str:
    if isinstance(value, Quantity) and value.title:
        return value.title
    match node:
        case c.Field() | c.Fact() if node.title and node.owner.type.sort == "thing":
            return node.title
        case c.Function() if node.name in _FUNCTION_TITLES:
            return _FUNCTION_TITLES[node.name].format(title_of(node.arguments[0]))
        case c.Gather():
            return title_of(node.value)
        case c.Binary(operator="at" | "where" | "otherwise"):
            return title_of(node.left)
    name = getattr(node.syntax, "name", None)
    if name and not isinstance(node, c.Selection):
        return name_in_words(name)
    return as_written(node)


@lru_cache(maxsize=1024)
def name_in_words(name: str) -> str:
    return re.sub(r" (in|of)$", "", name.replace("sub_band", "sub-band").replace("_", " "))


def as_written(node: c.Expression) -> str:
    return " ".join(node.syntax.span.text.split())
