"""The material modifier of a tolerance or a datum."""

from collections.abc import Iterable
from typing import Literal

SIGNS: dict[str | None, str] = {"M": "Ⓜ", "L": "Ⓛ", None: ""}


def material_of(words: Iterable[str]) -> Literal["M", "L"] | None:
    """AP242 says `MAXIMUM_MATERIAL_REQUIREMENT`, and AP214 `MAXIMUM_MATERIAL_CONDITION`."""
    for word in words:
        if word.startswith("MAXIMUM_MATERIAL"):
            return "M"
        if word.startswith("LEAST_MATERIAL"):
            return "L"
    return None
