"""What a character prints as in a given font, and about how wide it is."""

import re
from collections.abc import Mapping
from functools import lru_cache
from unicodedata import east_asian_width

from drawcheck.model.frames import SYMBOLS

_FRAME_SIGNS = "".join(SYMBOLS.values())
_PRIVATE_USE = 0xF000

#: Signs that print alike in any font, each with the one spelling that the sheet uses.
_ALIKE = str.maketrans(
    dict.fromkeys("∅⌀ø\ue90d", "Ø")
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("\xa0\u2002\u2003\u2009\u202f\u3000\t", " ")
    | dict.fromkeys("\u200b\ufeff\xad\r\0", "")
    | {"⊥": "⟂", "⌳": "∠", "⌲": "▷", "◻": "□", "☐": "□"}
)


def _signs(codes: str, signs: str) -> dict[int, str]:
    return dict(zip(map(ord, codes), signs, strict=True))


def _from(first: int, signs: str) -> dict[int, str]:
    return dict(enumerate(signs, first))


def _symbol_font(signs: Mapping[int, str]) -> dict[int, str]:
    """A symbol font's code arrives as Latin-1, as the cp1251 letter of that byte, or in the private use area."""
    cyrillic = {ord(bytes([code]).decode("cp1251")): sign for code, sign in signs.items() if code >= 0xC0}
    return {**signs, **cyrillic, **{code + _PRIVATE_USE: sign for code, sign in signs.items()}}


_GREEK = _from(ord("A"), "ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ") | _from(ord("a"), "αβχδεφγηιϕκλμνοπθρστυϖωξψζ")
_GDT = _symbol_font(_from(ord("a"), "∠⟂⏥⌓○∥⌭↗⌯⌖⌒ⓁⓂØ□Ⓟ℄◎Ⓢ⌰⏤⌴⌵↧▷∠") | _signs("`~", "±°")) | {0xF0A2: "↗"}
_KOMPAS = _symbol_font(_GREEK | _signs("ÅÇÉÌÍÎÏ", "°Ø□∠∠▷▷") | _from(0xD0, _FRAME_SIGNS + "ⓂⓈⓅ"))
_WINDOWS_SYMBOL = _symbol_font(
    _from(0x20, "".join(map(chr, range(0x20, 0x40)))) | _GREEK | _signs("^@~¢£¥®°±²³´¸¹º»ÆÐÖ×", "⟂≅∼′≤∞→°±″≥×÷≠≡≈Ø∠√·")
)
_GOST_UNICODE = _from(0xF02B, _FRAME_SIGNS + "ⓂⓈⓅ")
_GOST = _from(0xC0, bytes(range(0xC0, 0x100)).decode("cp1251")) | {0x2022: "×"}

#: In cap heights, with the gap to the next letter, for a font such as Arial.
_WIDTHS = {
    character: width
    for characters, width in {
        "ijl'|′": 0.32,
        " .,:;!ftI/\\[]": 0.39,
        'r()-"″г': 0.47,
        "*°": 0.55,
        "cksvxyzJзкстух": 0.69,
        "+=±×<>~FTZГЗКТУ": 0.83,
        "ABEKPSVXYАБВЕЛРХЧЬдмжы": 0.93,
        "CDHNRUwДИЙНПСЦЭЯю": 1.0,
        "GOQØО": 1.08,
        "MmМФфшщ%": 1.15,
        "WЖШЩЫЮ№—" + _FRAME_SIGNS + "ⓂⓈⓅⓁ": 1.3,
    }.items()
    for character in characters
}
_USUAL_WIDTH = 0.78
_IDEOGRAPH_WIDTH = 1.2


class Font:
    def __init__(self, signs: Mapping[int, str] | None = None, breadth: float = 1.0, pitch: float = 0.0) -> None:
        self._signs = {**_ALIKE, **(signs or {})}
        self._breadth, self._pitch = breadth, pitch

    def decode(self, text: str) -> str:
        return text.translate(self._signs)

    def width(self, decoded: str) -> float:
        """In cap heights."""
        return self._pitch * len(decoded) or self._breadth * sum(map(_width, decoded))


@lru_cache(maxsize=4096)
def _width(character: str) -> float:
    return _WIDTHS.get(character, _IDEOGRAPH_WIDTH if east_asian_width(character) in "WF" else _USUAL_WIDTH)


#: By name, in lower case and with only its letters and digits. The first match counts.
_FONTS = {
    r"(am|ai|acad|sw|ic|zw)?gdt": Font(_GDT),
    r"symbol[ab]": Font(_KOMPAS, 0.9),
    r"symbol(mt|regular)?$": Font(_WINDOWS_SYMBOL),
    r"gost(type)?au": Font(_GOST_UNICODE, 0.88),
    r"gost(type)?bu": Font(_GOST_UNICODE, 1.0),
    r"gost(type)?a(italic)?$": Font(_GOST, 0.88),
    r"gost(type)?b(italic)?$": Font(_GOST, 1.0),
    r"gostcommon": Font(breadth=0.9),
    r"mono|cour|consol": Font(pitch=1.0),
    r"txt|roman[sdct]|simplex|complex|italic": Font(breadth=1.12),
    r"arialn|gbe|gbc|simsun|simfang|fangsong": Font(breadth=0.82),
    r"iso|.*gost|eskd|spds|mipgost|tflex|win(a|b)|гост": Font(breadth=0.92),
}
_PLAIN = Font()


@lru_cache(maxsize=256)
def font_named(name: str) -> Font:
    """By the name of its family or of its file."""
    stem = re.sub(r"^.*[\\/]|\.(shx|ttf|otf|ttc|fon|lff|cxf)\b.*|,.*", "", name.lower())
    key = re.sub(r"[\W_]", "", stem)
    return next((font for pattern, font in _FONTS.items() if re.match(pattern, key)), _PLAIN)
