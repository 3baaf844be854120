"""The record's JSON Schema, for completion in an editor."""

from typing import Any

from verifier.basics.message_text import capitalized
from verifier.record.fields import unit_of
from verifier.record.models import Record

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
