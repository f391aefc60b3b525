"""Finds the capital letters that a drawing's wording names."""

import re
from collections.abc import Iterable

from drawcheck.model import latin

_LETTER = r"[A-ZА-ЯЁ]"
_ALONE = re.compile(rf"(?<![^\W_]){_LETTER}[0-9]?(?![^\W_])")
_FEATURE = (
    r"поверхн\w*\.?|пов\.|плоскост\w+|отверсти\w+|отв\.|баз[аыеу]?|ос(?:ь|и|ей)|размер\w*|зон[аыеу]|участ(?:ок|к\w+)"
    r"|тор(?:ец|ц\w+)|паз\w{0,2}|кром(?:ок|к\w+)|точ(?:ек|к\w+)|канав(?:ок|к\w+)|полост\w+|диаметр\w*|длин[аыеу]"
)
#: Not the start of a class (`H14`), a standard (`Р 50-34`), an equation, a thread or an abbreviation.
_NAME = rf"{_LETTER}(?!\w|\s?[\d=]|-\w|\.\w)"
_NAMED = re.compile(rf"\b(?P<feature>(?i:{_FEATURE}))\s*(?<!\w)(?P<letters>{_NAME}(?:(?:\s*,\s*|\s+[иИ]\s+){_NAME})*)")
_LISTED = re.compile(rf"(?:^|,\s*|\s[иИ]\s+)({_LETTER})")
_SHORT_WORDS = frozenset(latin("АВИКОСУ"))


def letters_in(lines: Iterable[str]) -> set[str]:
    """Every capital that stands alone, with its index if it has one."""
    return {latin(letter) for line in lines for letter in _ALONE.findall(line)}


def feature_letters(text: str) -> list[str]:
    """The А and Б of «поверхности А и Б»."""
    letters: list[str] = []
    for found in _NAMED.finditer(text):
        listed = [latin(letter) for letter in _LISTED.findall(found["letters"])]
        # In a note that is all capitals, «ПОВЕРХНОСТИ В ЗОНЕ» names no letter.
        may_be_a_word = found["feature"].isupper() and re.match(r"\s+\w", text[found.end() :])
        letters += listed[:-1] if may_be_a_word and listed[-1] in _SHORT_WORDS else listed
    return list(dict.fromkeys(letters))
