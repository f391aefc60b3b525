r"""The escapes that any text may hold: `\U+2205`, `\M+5A6B5`, `%%c`, `^J` and fields."""

import re

from drawcheck._readers.cad.fonts import Font

#: Exactly four digits: `\U+220519,91` is Ø19,91. ezdxf writes `\xd8` for a Latin-1 sign that the code page lacks.
_CODE_POINT = re.compile(
    r"\\[Uu]\+(?P<unicode>[0-9A-Fa-f]{4})|\\x(?P<latin>[a-f][0-9a-f])|\\[Mm]\+(?P<page>[1-5])(?P<code>[0-9A-Fa-f]{4})"
)
_ASIAN_CODE_PAGES = {"1": "cp932", "2": "cp950", "3": "cp949", "4": "johab", "5": "gbk"}
_FIELD = re.compile(r"%<\\(?:(?!%<).)*?>%")
_FIELD_DEPTH = 8
#: What a CAD prints for a field that has no value.
_NO_VALUE = "####"
_CARET = re.compile(r"\^([ IJM])")
_CONTROLS = {" ": "^", "I": "\t", "J": "\n", "M": ""}
_PERCENT = re.compile(r"%%([cdpouk%]|\d{3})", re.IGNORECASE)
_PERCENT_SIGNS = {"c": "Ø", "d": "°", "p": "±", "%": "%", "o": "", "u": "", "k": ""}
#: Where the standard shape fonts keep these signs.
_SHAPE_SIGNS = {"127": "°", "128": "±", "129": "Ø"}


def unescaped(raw: str) -> str:
    """Resolve what does not depend on the font."""
    if "\\" in raw:
        raw = _CODE_POINT.sub(_character, raw)
    for _ in range(_FIELD_DEPTH if "%<" in raw else 0):
        raw = _FIELD.sub(_NO_VALUE, raw)
    # Joins the halves of a surrogate pair, and lets no lone one through.
    return raw if raw.isascii() else raw.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def without_carets(text: str) -> str:
    return _CARET.sub(lambda found: _CONTROLS[found[1]], text) if "^" in text else text


def printed(text: str, font: Font) -> str:
    """What the characters and `%%` codes print as."""
    if "%%" not in text:
        return font.decode(text)
    pieces = _PERCENT.split(text)
    return "".join(_percent(piece, font) if index % 2 else font.decode(piece) for index, piece in enumerate(pieces))


def _percent(code: str, font: Font) -> str:
    if code.isdigit():
        return _SHAPE_SIGNS.get(code) or font.decode(chr(int(code)))
    return _PERCENT_SIGNS[code.lower()]


def _character(found: re.Match[str]) -> str:
    if digits := found["unicode"] or found["latin"]:
        character = chr(int(digits, 16))
        return f"\\{character}" if character in "\\{}" else character
    return bytes.fromhex(found["code"]).decode(_ASIAN_CODE_PAGES[found["page"]], "replace")
