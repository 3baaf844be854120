"""Our identifiers as a test report writes them. A record may spell each this way too."""

import re

_WORDS = {
    "quasi_peak": "quasi-peak",
    "type_test": "type test",
    "prototype_check": "prototype check",
    "characteristic_levels": "characteristic levels",
    "marine_engine": "marine engine",
    "traction_system": "traction system",
    "incomplete_vehicle": "incomplete vehicle",
    "spark_ignition": "spark ignition",
    "compression_ignition": "compression ignition",
    "oats": "OATS",
    "alse": "ALSE",
    "permitted_region": "permitted region",
    "spectrum_analyzer": "spectrum analyzer",
    "engine_running": "engine running",
    "key_on_engine_off": "key-on engine-off",
    "time_domain": "time-domain",
    "after_precipitation": "after precipitation",
    "axle_stands": "axle stands",
    "max_hold": "max hold",
    "min_hold": "min hold",
    "clear_write": "clear-write",
}
_UNITS = {
    "dBuV/m": "dB(µV/m)",
    "dBuA/m": "dB(µA/m)",
    "dBuV": "dB(µV)",
    "dBuA": "dB(µA)",
    "dBS/m": "dB(S/m)",
    "uV/m": "µV/m",
    "degC": "°C",
}
_PLAIN = _WORDS | _UNITS
# Not inside a file's name, a key of the record (`engine_running:`) or the id that follows a noun.
_IDENTIFIER = re.compile(
    r"(?<![\w./\\-])(?<![Rr]un )(?<![Ss]ample )(?<![Aa]ntenna )(?<![Cc]able )"
    rf"({'|'.join(map(re.escape, _PLAIN))})"
    r"(?![\w/\\-]|\.\w|: (?:true|false))"
)


def in_plain_words(text: str) -> str:
    return _IDENTIFIER.sub(lambda found: _PLAIN[found[0]], text)


def plain_word(word: str) -> str:
    """For a text that is known to be one word or unit of a record or pack."""
    return _PLAIN.get(word, word.replace("_", " "))
