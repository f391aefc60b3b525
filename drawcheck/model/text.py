"""Words and figures for people, in English and Russian."""

import re
from decimal import Decimal
from typing import Literal

from msgspec import Struct

Language = Literal["en", "ru"]

_LOOK_ALIKES = str.maketrans("АВЕКМНОРСТХУаеорсхук", "ABEKMHOPCTXYaeopcxyk")
_DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)")
_RUSSIAN_NAMES = {"GOST R": "ГОСТ Р", "GOST": "ГОСТ", "OST": "ОСТ"}
_STANDARD_NAME = re.compile(rf"\b({'|'.join(_RUSSIAN_NAMES)})\b")


class Text(Struct, frozen=True):
    """One message in both languages."""

    en: str
    ru: str

    def __call__(self, language: Language) -> str:
        return self.ru if language == "ru" else self.en

    def format(self, **values: object) -> "Text":
        """Fill the `{fields}`. A Decimal gets each language's decimal mark, and a Text its own wording."""
        return Text(
            self.en.format(**{name: _spelled(value, "en") for name, value in values.items()}),
            self.ru.format(**{name: _spelled(value, "ru") for name, value in values.items()}),
        )

    def join(self, parts: "list[Text] | tuple[Text, ...]") -> "Text":
        return Text(self.en.join(part.en for part in parts), self.ru.join(part.ru for part in parts))


def figures(written: str) -> Text:
    """Notation such as `Ø19.9h7`, which the two languages write alike but for the decimal mark."""
    return Text(written, _DECIMAL_POINT.sub(",", written))


def plain(value: Decimal) -> str:
    """A number with no exponent and no trailing zeros."""
    return f"{value.normalize():f}" if value else "0"


def signed(value: Decimal) -> str:
    """A deviation with its sign, and with the decimals it was given."""
    return f"{value:+f}" if value else "0"


def latin(text: str) -> str:
    """Replace the Cyrillic letters that print like Latin ones, so that `Н7` and `H7` compare equal."""
    return text.translate(_LOOK_ALIKES)


def standard_name(standard: str) -> Text:
    """`GOST 8908-81`, which Russian writes `ГОСТ 8908-81`."""
    return Text(standard, _STANDARD_NAME.sub(lambda found: _RUSSIAN_NAMES[found[0]], standard))


def _spelled(value: object, language: Language) -> object:
    if isinstance(value, Decimal):
        value = figures(plain(value))
    return value(language) if isinstance(value, Text) else value
