"""Finds the code page that a drawing's text is really in, which its header often gets wrong."""

import codecs
import re
from collections import Counter
from unicodedata import east_asian_width

from drawcheck.model import Text, Unreadable

_ASSUMED = Text(
    "the text was read as {found}, though the file declares {declared}; if it is garbled, set the encoding",
    "текст прочитан в кодировке {found}, хотя в файле указана {declared}; если он искажён, задайте кодировку явно",
)
_UNDECLARED = Text(
    "the file declares no code page, so its text was read as {found}; if it is garbled, set the encoding",
    "в файле не указана кодовая страница, текст прочитан в кодировке {found}; если он искажён, задайте кодировку явно",
)
_UNKNOWN = Text("unknown encoding {name}", "неизвестная кодировка {name}")

#: What a header says when nobody has set it, so it is never the right answer to another declaration.
_WESTERN = "cp1252"
_OTHERS = ("cp1251", "cp866", "koi8-r", "gbk")
_NON_ASCII_WORD = re.compile(rb"[A-Za-z]?[\x80-\xff][\x80-\xffA-Za-z]*")
_SAMPLE_WORDS = 2000
_COMMON_RUSSIAN, _RARE_RUSSIAN = "оеаинтсрвлкмдпу", "ъёэщюфжцшх"
_SIGNS = "°±×Øø№«»–—µ²³·•"
#: How much better than the declared code page another must read, per byte.
_MARGIN = 0.25
#: And in all, so that a letter or two never overrule a code page that somebody chose.
_TRUST = 2.0


def codec(name: str) -> str | None:
    """Python's name for an encoding, or for a code page as a header spells it: `ANSI_1251`, `DOS866`."""
    try:
        found = codecs.lookup(re.sub(r"(?i)^(ansi_|dos)", "cp", name.strip())).name
        "".encode(found)
    except (LookupError, ValueError):
        return None
    return None if found == "ascii" else found


def choose_encoding(data: bytes, declared: str | None, override: str | None) -> tuple[str, list[Text]]:
    """The encoding of the bytes, and a remark if it had to be guessed."""
    if data.isascii():
        return "ascii", []
    is_unicode = _is_utf8(data)
    if override and not (is_unicode and declared == "utf-8"):
        if not (chosen := codec(override)):
            raise Unreadable(_UNKNOWN.format(name=override))
        return chosen, []
    found = "utf-8" if is_unicode else _likeliest(data, declared)
    if found == declared:
        return found, []
    return found, [(_ASSUMED if declared else _UNDECLARED).format(found=found, declared=declared)]


def _is_utf8(data: bytes) -> bool:
    """A few broken letters are allowed: exporters cut long text in the middle of one."""
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        text = data.decode("utf-8", "replace")
        broken = text.count("\ufffd")
        return len(text) - len(text.encode("ascii", "ignore")) - broken > 4 * broken
    return True


def _likeliest(data: bytes, declared: str | None) -> str:
    lines = (line for line in data.splitlines() if not line.isascii())
    words = list(Counter(word for line in lines for word in _NON_ASCII_WORD.findall(line)))[:_SAMPLE_WORDS]
    size = sum(byte > 127 for word in words for byte in word)

    def merit(encoding: str) -> float:
        score = sum(_plausibility(word.decode(encoding, "replace")) for word in words)
        return score + (_MARGIN * size + _TRUST * (declared != _WESTERN) if encoding == declared else 0)

    return max([declared if declared and declared != "utf-8" else _WESTERN, *_OTHERS], key=merit)


def _plausibility(word: str) -> float:
    """About one point for each byte that reads as a drawing's text would."""
    has_latin = any(letter.isascii() for letter in word)
    accented = sum("À" <= letter <= "ɏ" and letter not in _SIGNS for letter in word)
    score = 0.0
    for before, letter in zip(f" {word}", word, strict=False):
        if letter.isascii():
            continue
        if letter in _SIGNS:
            score += 1.0 if len(word) < 4 else 0.0
        elif "А" <= letter <= "я" or letter in "Ёёіїє":
            score += _russian(letter, before) - 0.5 * has_latin
        elif east_asian_width(letter) in "WF":
            score += 1.3 if _is_common_ideograph(letter) else 0.0
        elif "À" <= letter <= "ɏ":
            score += 0.9 if has_latin and accented <= 3 else 0.0
        else:
            score += 0.4 if letter.isalpha() and not "Ѐ" <= letter <= "ӿ" else -1.0
    return score


def _russian(letter: str, before: str) -> float:
    if letter.isupper() and before.islower():
        return -1.0
    small = letter.lower()
    return (1.1 if small in _COMMON_RUSSIAN else 0.2 if small in _RARE_RUSSIAN else 0.7) - 0.1 * letter.isupper()


def _is_common_ideograph(letter: str) -> bool:
    """Kana, Hangul, full-width signs, or the first level of GB 2312."""
    return not "\u3400" <= letter <= "\u9fff" or b"\xb0" <= letter.encode("gb2312", "ignore") < b"\xd8"
