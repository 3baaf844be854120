"""A value together with how it came about. Findings, margins and explanations all read this, and evaluate nothing."""

from collections.abc import Sequence
from typing import NamedTuple

from verifier.engine.values import Items, Thing, Value
from verifier.language import checked as c

# The keys of the rulings and parameters that went into a value, and the mark below.
Grounds = frozenset[str]
NO_GROUNDS: Grounds = frozenset()
# No key of a pack holds a space.
LEVELS_COMPARED = "levels were compared"


class Derivation:
    """It rests on all that its parts rest on. That is worked out here and nowhere else, so no operation can forget it.

    `parts` are the derivations of the node's operands that were evaluated, in order. Those of a use are the body's
    and then the arguments'. Where no explanation is wanted, only conditions keep their parts.
    """

    __slots__ = ("grounds", "node", "parts", "path", "value")
    grounds: Grounds

    def __init__(
        self, node: c.Expression, value: Value, parts: Sequence["Derivation"] = (), grounds: Grounds = NO_GROUNDS
    ) -> None:
        for part in parts:
            # Sets are shared, not made anew, while no part adds to them.
            if not part.grounds <= grounds:
                grounds = part.grounds if grounds <= part.grounds else grounds | part.grounds
        self.node = node
        self.value = value
        self.parts = parts
        self.grounds = grounds
        # Where a field stands in the record, or should stand.
        self.path = ""


class InContext(NamedTuple):
    """A derivation, and the use of a definition within which it is read.

    One remembered result serves many uses, so a parameter cannot point to its argument. The reader knows which it was.
    """

    derivation: Derivation
    use: "InContext | None" = None

    @property
    def node(self) -> c.Expression:
        return self.derivation.node

    @property
    def value(self) -> Value:
        return self.derivation.value

    @property
    def parts(self) -> list["InContext"]:
        parts = [InContext(part, self.use) for part in self.derivation.parts]
        if parts and isinstance(self.node, c.Use):
            parts[0] = InContext(parts[0].derivation, self)
        return parts

    def of_each_entry(self) -> list["InContext"]:
        """For the field of a list: each entry's field as a derivation of its own."""
        node, owner = self.node, self.derivation.parts[0].value
        assert isinstance(node, c.Field)
        entries = []
        for member in owner.members if isinstance(owner, Items) else ():
            if isinstance(member, Thing):
                placed = member.field(node.name)
                entries.append(InContext(Derivation(node, placed.value)))
                entries[-1].derivation.path = placed.path
        return entries

    def behind_name(self) -> "InContext | None":
        """What a definition, a parameter or a `let` stands for, if that was kept."""
        node = self.node
        if isinstance(node, c.Variable) and not self.derivation.parts:
            arguments = self.use.parts[1:] if self.use else []
            return arguments[node.position] if node.position is not None and arguments else None
        if isinstance(node, c.Use | c.Variable) and self.derivation.parts:
            return self.parts[0]
        return None
