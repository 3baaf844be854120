"""Says what a field of the record is, for those who meet it in a rule."""

from verifier.basics.message_text import listing
from verifier.editor_tools.mentions import RecordField
from verifier.language.pack import Pack
from verifier.language.types import thing
from verifier.record.vocabulary import KINDS


def field_notes(pack: Pack, field: RecordField) -> list[str]:
    """Phrases that start in lower case and end in no full stop."""
    if field.name == "extra":
        return ["the facts that a pack declares with 'fact'"]
    terms = {kind: pack.terms_of(kind)[field.name] for kind in field.kinds if field.name in pack.terms_of(kind)}
    if not terms:
        return []
    kind, term = next(iter(terms.items()))
    owners = listing((str(thing(each)) for each in terms), "or")
    is_stated = kind in KINDS and term.key in KINDS[kind].model_fields
    where = f"a record gives it as {term.key}" if is_stated else "it is read or worked out from the files"
    notes = [f"{term.title}, of {owners}", where]
    if term.words:
        notes.append(f"it is one of {listing(term.words, 'or')}")
    return notes
