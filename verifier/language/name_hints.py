"""Says what may have been meant by a name that is not known."""

from collections.abc import Iterable

from verifier.basics.message_text import quoted
from verifier.language import syntax as s
from verifier.language.diagnostics import RuleFault, near_miss
from verifier.language.pack import Pack
from verifier.language.signatures import SIGNATURES


def unknown_name(node: s.Name, local_names: Iterable[str], pack: Pack) -> RuleFault:
    known = [*local_names, *pack.names, *pack.terms_of("record"), "frequency"]
    if f"{node.name}s" in known:
        hint = f"Write above it: for each {node.name} in {node.name}s"
        return RuleFault(node.span, f"No {node.name} is named here.", hint)
    if node.name in pack.known_words:
        message = f"The word {quoted(node.name)} is compared with nothing."
        return RuleFault(node.span, message, "For one of several words, write: x in [this, that]")
    advice = "Name it with 'define', 'let' or 'for each'. Texts stand in quotes."
    return near_miss(node.span, f"{quoted(node.name)} is not a known name.", node.name, known, advice)


def unknown_function(node: s.Call, pack: Pack) -> RuleFault:
    span = node.span._replace(end=node.span.start + len(node.name))
    return near_miss(span, f"{quoted(node.name)} is not defined.", node.name, [*SIGNATURES, *pack.names])
