"""Tells Western Windows text from text in a code page that would come out garbled.

Such a file does not name its code page. Western text has its accents one or two at a time, inside words of plain
letters. Cyrillic, Greek, Chinese or Japanese text that is read as Western does not look like that.
"""

import codecs
import re

_STRAY_BYTES = re.compile("[\udc80-\udcff]+")
# Lab software writes the micro sign so, and `decode` reads it right.
_FOREIGN_MICRO_SIGN = re.compile(b"(\xa6\xcc|\x83\xca|\xe6)V")
_JAPANESE_WORD = re.compile("(?<![a-z\u3040-\u9fff])[\u3040-\u9fff]++(?![a-z])")
_PUNCTUATION = "\xa0‘’‚“”„«»‹›–—…•®™¿¡"
_SIGNS = "±µ°²³×÷§€©·½¼¾£ºª‰´"
_LETTERS = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿŒœŠšŽž"
_WORDS_OF_ONE_LETTER = "àáäåèéíóôöøúüÀÁÄÅÈÉÍÓÔÖØÚÜß"
_OFTEN_TOGETHER = "ÄÖÜäöüßÅåÆæØøéèê"


def first_foreign_line(content: bytes) -> int | None:
    """The first line that is neither Unicode nor Western text."""
    is_wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) or b"\0" in content[:400]
    if is_wide or content.isascii():
        return None
    text = _FOREIGN_MICRO_SIGN.sub(b"uV", content).decode("utf-8", errors="surrogateescape")
    if not _STRAY_BYTES.search(text):
        return None
    for stray in _STRAY_BYTES.finditer(text):
        signs = stray[0].encode(errors="surrogateescape").decode("cp1252", errors="replace")
        before, after = text[max(stray.start() - 1, 0) : stray.start()], text[stray.end() : stray.end() + 1]
        if not _is_western(signs, before, after):
            return text.count("\n", 0, stray.start()) + 1
    return _first_japanese_line(content)


def _first_japanese_line(content: bytes) -> int | None:
    """Shift-JIS needs a test of its own, since the second byte of a character may be a plain letter."""
    try:
        text = content.decode("shift_jis")
    except UnicodeDecodeError:
        return None
    for word in _JAPANESE_WORD.finditer(text):
        # From 0xE0 on, the first byte is a small Western letter as well.
        if word[0].encode("shift_jis")[0] < 0xE0:
            return text.count("\n", 0, word.start()) + 1
    return None


def _is_western(signs: str, before: str, after: str) -> bool:
    if not (before + after).isascii():
        return False
    letters = signs.strip(_PUNCTUATION)
    if not letters:
        return True
    if all(letter in _OFTEN_TOGETHER for letter in letters) and len(letters) > 1:
        return True
    if re.search(f"[{_PUNCTUATION}]", letters):
        return all(_is_western(part, before, after) for part in re.split(f"[{_PUNCTUATION}]+", letters))
    if len(letters) == 1 and letters in _SIGNS:
        # Inside a word, these are Polish or Czech letters.
        return not (letters in "³£¼¾" and after.isalpha() and (before.isalpha() or letters == "£"))
    if not all(letter in _LETTERS for letter in letters):
        return False
    if before.isalpha() or after.isalpha():
        return len(letters) <= 2 or (letters.islower() and len(letters) == 3)
    return letters in set(_WORDS_OF_ONE_LETTER)
