"""Reads MTEXT's inline formatting into paragraphs of decoded, measured pieces."""

import re
from typing import NamedTuple

from drawcheck._readers.cad.escapes import printed, unescaped, without_carets
from drawcheck._readers.cad.fonts import Font, font_named
from drawcheck.model.stacks import stack

_TOKEN = re.compile(
    r"\\S(?P<stack>(?:\\.|[^;\\])*);?"
    r"|\\(?P<command>[ACcFfHQTWp])(?P<argument>(?<=[Ffp])[^;\\]*|[-+\d.,eE]*[xX]?);?"
    r"|(?P<end>\\[PXN]|\n|\^J)"
    r"|\\[LlOoKk]"
    r"|(?P<brace>[{}])"
    r"|(?P<text>\\[\\{}~]|(?:[^\\{}\n^]|\^(?!J))+|\\)",
    re.DOTALL,
)
_HALVES = re.compile(r"((?:\\.|[^\\^])*)(\^) ?(.*)|((?:\\.|[^\\/#])*)([/#])(.*)", re.DOTALL)
_STRAY_FORMAT = re.compile(r"\\[ACHQTW][-\d.]+x?;?|[{}]|\\(?=.)")
_DEVIATION = re.compile(r"\s*(?:[-+−–]\s*[\d.,]+|0)\s*")
_JUSTIFICATION = re.compile(r"q([lcrjd])")
_TAB = "    "


class Lettering(NamedTuple):
    font: Font
    height: float
    #: The width factor.
    stretch: float = 1.0

    def width(self, decoded: str) -> float:
        return self.font.width(decoded) * self.height * self.stretch


class Piece(NamedTuple):
    text: str
    width: float
    lettering: Lettering
    stacked: bool = False


class Paragraph(NamedTuple):
    pieces: list[Piece]
    #: The height in force at its end, which is all that an empty one has.
    height: float
    #: 0 for left, 0.5 for centred, 1 for right; None follows the attachment.
    justification: float | None


def paragraphs(raw: str, lettering: Lettering) -> list[Paragraph]:
    result: list[Paragraph] = []
    pieces: list[Piece] = []
    outer: list[Lettering] = []
    justification = None
    for token in _TOKEN.finditer(unescaped(raw)):
        match token.lastgroup:
            case "text":
                pieces.append(_plain(token[0], lettering))
            case "argument" if token["command"] == "p":
                justification = _justified(token["argument"], justification)
            case "argument":
                lettering = _changed(lettering, token["command"], token["argument"])
            case "stack":
                pieces.append(_stacked(token["stack"], lettering, pieces[-1].text if pieces else ""))
            case "end":
                result.append(Paragraph(pieces, lettering.height, justification))
                pieces = []
            case "brace" if token[0] == "{":
                outer.append(lettering)
            case "brace" if outer:
                lettering = outer.pop()
    return [*result, Paragraph(pieces, lettering.height, justification)]


def _plain(raw: str, lettering: Lettering) -> Piece:
    if raw[0] == "\\":
        text = raw[-1].replace("~", " ")
    else:
        text = printed(without_carets(raw).replace("\t", _TAB), lettering.font)
    return Piece(text, lettering.width(text), lettering)


def _stacked(raw: str, lettering: Lettering, before: str) -> Piece:
    found = _HALVES.fullmatch(raw)
    upper, bar, lower = [half for half in found.groups() if half is not None] if found else (raw, "", "")
    upper, lower = (printed(_STRAY_FORMAT.sub("", half), lettering.font) for half in (upper, lower))
    if bar == "^" or (_DEVIATION.fullmatch(upper) and _DEVIATION.fullmatch(lower)):
        text = stack(upper, lower)
    else:
        text = "/".join(half.strip() for half in (upper, lower) if half.strip())
        # 1 and 1/2 must not read as 11/2.
        text = f" {text}" if before[-1:].isdigit() and text[:1].isdigit() else text
    return Piece(text, max(lettering.width(upper), lettering.width(lower)), lettering, stacked=True)


def _changed(lettering: Lettering, command: str, argument: str) -> Lettering:
    font, height, stretch = lettering
    if command in "Ff":
        name = argument.partition("|")[0]
        return Lettering(font_named(name) if name else font, height, stretch)
    if command == "H":
        return Lettering(font, _resized(height, argument), stretch)
    return Lettering(font, height, _resized(stretch, argument)) if command == "W" else lettering


def _resized(size: float, argument: str) -> float:
    try:
        value = abs(float(argument.rstrip("xX").replace(",", ".")))
    except ValueError:
        return size
    return (size * value if argument[-1] in "xX" else value) or size


def _justified(argument: str, current: float | None) -> float | None:
    if found := _JUSTIFICATION.search(argument):
        return {"c": 0.5, "r": 1.0}.get(found[1], 0.0)
    return None if "q*" in argument else current
