"""The title of a view or a section: `А-А`, `Б (2:1)`, `Вид В`, `Сечение Г-Г (1:2)`."""

import re

from drawcheck._notation.signs import NUMBER, as_printed, tidy
from drawcheck.model import Letter, latin

_LETTER = "[A-ZА-ЯЁ](?:[0-9](?![мМ]))?"
_TITLE = re.compile(
    r"(?P<word>(?i:вид(?:по(?:стрелке)?)?|сечение|разрез|узел|view|section|detail))?"
    rf"(?P<letter>{_LETTER})(?:-(?P<again>{_LETTER}))?(?P<turned>[○⟲↺]|(?i:пов[её]рнуто))?"
    rf"(?:(?:\(|(?=[MМ]))[MМ]?(?P<scale>{NUMBER}:{NUMBER})\)?)?(?:[○⟲↺]|(?i:пов[её]рнуто))?"
    r"(?:\((?i:лист)?[0-9]{1,2}\))?(?:\(?[0-9]{1,2}(?i:мест[ао]?)\)?)?"
)


def parse_view_title(text: str) -> Letter | None:
    """None for a bare letter: only its surroundings can tell what that is."""
    printed = as_printed(text)
    found = _TITLE.fullmatch(tidy(printed).replace(" ", ""))
    if not found or not any(found[part] for part in ("word", "again", "scale", "turned")):
        return None
    if found["again"] and latin(found["again"]) != latin(found["letter"]):
        return None
    return Letter(
        text=printed, letter=found["letter"], role="title", section=bool(found["again"]), scale=found["scale"]
    )
