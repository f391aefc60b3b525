"""Tolerance classes and fits, of ISO 286 (`H7/g6`) and of the older OST system (`А3`)."""

import re
from dataclasses import dataclass

from drawcheck.model import latin
from drawcheck.model.stacks import STACK

_LETTERS = "A-Za-zАВЕКМНРСТХУаерсхук"
_ISO = rf"[{_LETTERS}]{{1,2}} ?[0-9]{{1,2}}"
_OST = r"(?:Пр[123]?|Пл|Гр|ТХ|СМ|[АВГТНПСДХЛШ])(?:[0-9]{1,2}[аa]?)?(?![^\W\d])"
_ONE = rf"(?:{_ISO}(?![0-9аa]|\.[0-9])|{_OST})"
_CLASS = re.compile(rf"\s*({_ONE})(?:\s*/\s*({_ONE}))?")
#: These look like ISO classes, but no table of ISO 286 has them and old drawings are full of them.
_OST_LOOK_ALIKE = re.compile(r"[ABCX][1-5]|[AB]7|[АВСХ][1-5]|[АВ][789]")
_TO_CYRILLIC = str.maketrans("ABCXa", "АВСХа")


@dataclass(frozen=True)
class Classed:
    iso: str | None
    ost: str | None
    rest: str


def split_class(text: str) -> Classed:
    """Take a class or a fit off the start of what follows a nominal."""
    text = text.strip()
    if (stack := STACK.match(text)) and all(re.fullmatch(_ONE, half) for half in stack.groups()):
        text = f"{stack[1]}/{stack[2]}{text[stack.end() :]}"
    if not (found := _CLASS.match(text)):
        return Classed(None, None, text)
    parts = [part.replace(" ", "") for part in found.groups() if part]
    rest = text[found.end() :]
    if any(_OST_LOOK_ALIKE.fullmatch(part) or not re.fullmatch(_ISO, part) for part in parts):
        return Classed(None, "/".join(parts).translate(_TO_CYRILLIC), rest)
    return Classed("/".join(latin(part).replace("Js", "JS") for part in parts), None, rest)
