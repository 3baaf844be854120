"""The record's JSON Schema, for completion in an editor."""

from collections.abc import Mapping
from typing import Any

from verifier.basics.message_text import capitalized
from verifier.basics.units import DATE, Unit
from verifier.record.additions import Additions
from verifier.record.facts import facts_of
from verifier.record.fields import unit_of
from verifier.record.models import Record
from verifier.record.vocabulary import KINDS, Term

DIALECT = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
_PLAIN_SPELLINGS = (
    "This schema describes the plain spellings. j551-verify also reads values as people type them, "
    "such as '3 m', '4,4', 'Y' or 'Quasi-Peak', and words that a rule pack adds."
)


def record_schema() -> dict[str, Any]:
    schema = Record.model_json_schema()
    for model in (schema, *schema["$defs"].values()):
        for key, field in model["properties"].items():
            unit = unit_of(key)
            title = capitalized(field.get("title", key)) + (f", in {unit}" if unit else "")
            field["description"] = f"{title}. {field.get('description', '')}".strip()
            if unit:
                field["x-unit"] = unit
    schema["properties"]["$schema"] = {"type": "string", "description": "Where an editor finds this schema. Ignored."}
    schema["description"] += f" {_PLAIN_SPELLINGS}"
    return DIALECT | schema


def with_additions(schema: dict[str, Any], additions: Additions, facts: Mapping[str, Term]) -> dict[str, Any]:
    """Puts a pack's words, units and facts into the record's schema."""
    models = schema["$defs"] | {"Record": schema}
    for (model, key), added in additions.validation_context().items():
        names = [each.name if isinstance(each, Unit) else each for each in added]
        field = models[model]["properties"].get(key, {})
        for choice in field.get("anyOf", [field]):
            known = [choice.pop("const")] if "const" in choice else choice.get("enum")
            if known is not None:
                choice["enum"] = list(dict.fromkeys([*known, *names]))
    holders = [*((kind, model.__name__) for kind, model in KINDS.items()), ("run", "RunSettings")]
    for kind, model in holders:
        if declared := _properties(f"{kind}.extra", facts):
            models[model]["properties"]["extra"]["properties"] = declared
    for kind in sorted({term.kind for term in facts.values() if term.sort == "thing"}):
        schema["$defs"][f"extra.{kind}"] = {"type": "object", "properties": _properties(kind, facts)}
    return schema


def _properties(owner: str, facts: Mapping[str, Term]) -> dict[str, Any]:
    properties = {}
    for key, term in facts_of(owner, facts).items():
        single = _single_value(term)
        choices = [{"type": "array", "items": single}, single] if term.is_list else [single]
        unit = "" if term.unit == DATE else term.unit.name
        description = capitalized(term.title) + (f", in {unit}." if unit else ".")
        properties[key] = {"anyOf": [*choices, {"type": "null"}], "description": description}
    return properties


def _single_value(term: Term) -> dict[str, Any]:
    if term.unit == DATE:
        return {"type": "string", "format": "date"}
    if term.sort == "word":
        return {"enum": list(term.words)}
    if term.sort == "thing":
        return {"$ref": f"#/$defs/extra.{term.kind}"}
    return {"type": {"number": "number", "truth": "boolean"}.get(term.sort, "string")}
