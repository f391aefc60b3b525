"""About how wide each character is, in cap heights and with the gap after it, by the style of lettering."""

from unicodedata import east_asian_width

from drawcheck.model.frames import SYMBOLS

_IDEOGRAPH = 1.2
_FRAME_SIGNS = {"".join(SYMBOLS.values()) + "ⓂⓈⓅⓁ": 1.3}


class Widths(dict[str, float]):
    def __init__(self, usual: float, others: dict[str, float]) -> None:
        super().__init__({letter: width for letters, width in (_FRAME_SIGNS | others).items() for letter in letters})
        self._usual = usual

    def __missing__(self, letter: str) -> float:
        return self.setdefault(letter, _IDEOGRAPH if east_asian_width(letter) in "WF" else self._usual)


_SANS = {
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
    "WЖШЩЫЮ№—": 1.3,
}
#: Arial and its like.
SANS = Widths(0.78, _SANS)
#: AutoCAD's txt, simplex and romans, whose space is as wide as a letter is high.
SHAPES = Widths(0.82, _SANS | {" ": 0.91, "+-=±": 1.0})
MONOSPACED = Widths(1.0, {})
#: GOST 2.304, type A.
DRAFTING = Widths(
    0.62,
    {
        "iIl.,:;!'|′": 0.26,
        '()[]j"″': 0.36,
        "1 °*ftr": 0.44,
        "+-=±×/LГcsсзх": 0.54,
        "AØ□VXАДЛХЦмыю": 0.72,
        "MmwМЫЮжтфшщ%": 0.82,
        "WЖФШЩ№—": 0.98,
    },
)
