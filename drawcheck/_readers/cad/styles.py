"""The tables that entities refer to: layers, linetypes, text styles and dimension styles."""

from collections import defaultdict
from collections.abc import Mapping
from enum import IntEnum
from typing import NamedTuple

from drawcheck._readers.cad.database import Database, Record, number
from drawcheck._readers.cad.entity import DEFAULT_WEIGHT
from drawcheck._readers.cad.escapes import unescaped
from drawcheck._readers.cad.fonts import font_named
from drawcheck._readers.cad.mtext import Lettering

_FROZEN = 1
#: The layer of the remarks in a marked-up copy, which must read as its original does.
_OWN_MARK_UP = "DRAWCHECK"
_INCHES, _FEET = 1, 2


class Layer(NamedTuple):
    linetype: str
    weight: int
    #: Hides a whole block that is inserted on it, whatever layers its pieces are on.
    frozen: bool
    #: Switched on, and plotted.
    printed: bool


class Dim(IntEnum):
    """The dimension variables that shape what is printed, by group code."""

    POST = 3
    APOST = 4
    SCALE = 40
    ASZ = 41
    EXO = 42
    EXE = 44
    RND = 45
    TP = 47
    TM = 48
    TOL = 71
    LIM = 72
    TIH = 73
    SE1 = 75
    SE2 = 76
    TAD = 77
    ZIN = 78
    AZIN = 79
    TXT = 140
    ALTF = 143
    LFAC = 144
    TFAC = 146
    GAP = 147
    ALT = 170
    ALTD = 171
    ADEC = 179
    DEC = 271
    TDEC = 272
    AUNIT = 275
    LUNIT = 277
    DSEP = 278
    TZIN = 284
    TXSTY = 340
    LDRBLK = 341


#: What a style means by leaving a variable out. The rest are zero.
_DIM_DEFAULTS = {
    Dim.SCALE: 1.0,
    Dim.ASZ: 0.18,
    Dim.EXO: 0.0625,
    Dim.EXE: 0.18,
    Dim.TIH: 1,
    Dim.TXT: 0.18,
    Dim.ALTF: 25.4,
    Dim.LFAC: 1.0,
    Dim.TFAC: 1.0,
    Dim.GAP: 0.09,
    Dim.ALTD: 2,
    Dim.DEC: 4,
    Dim.TDEC: 4,
    Dim.LUNIT: 2,
}
#: For a drawing in millimetres that has no dimension style at all.
_METRIC: dict[int, float] = {
    Dim.ASZ: 2.5,
    Dim.EXO: 0.625,
    Dim.EXE: 1.25,
    Dim.TIH: 0,
    Dim.ZIN: 8,
    Dim.TXT: 2.5,
    Dim.GAP: 0.625,
}


class DimStyle:
    """A dimension style under one entity's overrides."""

    def __init__(self, values: Mapping[int, object]) -> None:
        self._values = values

    def __getitem__(self, variable: Dim) -> float:
        return number(self._values.get(variable, _DIM_DEFAULTS.get(variable, 0.0)))

    def text(self, variable: Dim) -> str:
        return str(self._values.get(variable, ""))

    def size(self, variable: Dim) -> float:
        return abs(self[variable]) * (self[Dim.SCALE] or 1.0)


class Styles:
    def __init__(self, database: Database) -> None:
        self._header = database.header
        self._named: dict[str, dict[str, Record]] = defaultdict(dict)
        for record in database.tables:
            self._named[record.kind][record.name(2)] = record
        self._names = {record.ref: record.name(2) for record in database.tables}
        self._letterings: dict[str, Lettering] = {}

    @property
    def inches(self) -> bool:
        return number(self._header.get("$INSUNITS", 0)) in (_INCHES, _FEET)

    def name_of(self, handle: str) -> str:
        return self._names.get(handle.strip().upper(), "")

    def layer(self, name: str) -> Layer:
        record = self._named["LAYER"].get(name) or Record.of("LAYER", [])
        return Layer(
            linetype=record.name(6, "CONTINUOUS"),
            weight=record.integer(370, DEFAULT_WEIGHT),
            frozen=bool(record.integer(70) & _FROZEN) or name == _OWN_MARK_UP,
            printed=record.integer(62, 7) >= 0 and bool(record.integer(290, 1)) and name != "DEFPOINTS",
        )

    def dashes(self, linetype: str) -> list[float]:
        record = self._named["LTYPE"].get(linetype)
        return record.numbers(49) if record else []

    def lettering(self, style: str, height: float, stretch: float = 0.0) -> Lettering:
        """The style's own height and width factor stand in for those that are zero."""
        if style not in self._letterings:
            self._letterings[style] = _lettering(self._named["STYLE"].get(style), style)
        own = self._letterings[style]
        return Lettering(own.font, abs(height) or own.height or _METRIC[Dim.TXT], abs(stretch) or own.stretch)

    def dimension_style(self, entity: Record) -> DimStyle:
        styles = self._named["DIMSTYLE"]
        style = styles.get(entity.name(3)) or styles.get("STANDARD")
        # R12 keeps some of the variables in the header alone, and the simplest files keep all of them there.
        in_header = [Dim.DEC, Dim.TDEC] if style else list(Dim)
        values = {each.value: self._header[key] for each in in_header if (key := f"$DIM{each.name}") in self._header}
        if "$DIMDEC" not in self._header and "$LUPREC" in self._header:
            values[Dim.DEC] = values[Dim.TDEC] = self._header["$LUPREC"]
        if style:
            return DimStyle({**values, **dict(style.tags()), **_overrides(entity)})
        return DimStyle({**({} if self.inches else _METRIC), **values, **_overrides(entity)})

    def dimension_lettering(self, style: DimStyle) -> Lettering:
        name = self.name_of(style.text(Dim.TXSTY)) or "STANDARD"
        fixed = record.number(40) if (record := self._named["STYLE"].get(name)) else 0.0
        return self.lettering(name, fixed or style.size(Dim.TXT))


def _lettering(record: Record | None, name: str) -> Lettering:
    if record is None:
        return Lettering(font_named(name), 0.0)
    family = next((str(value) for code, value in record.extended("ACAD") if code == 1000), "")
    return Lettering(font_named(unescaped(family or record.text(3))), abs(record.number(40)), record.number(41) or 1.0)


def _overrides(entity: Record) -> dict[int, object]:
    """DSTYLE lists a variable's code, then its value, and so on between braces."""
    values = [value.strip() if code == 1002 else value for code, value in entity.extended("ACAD")]
    start = next((index for index, value in enumerate(values) if str(value).strip() == "DSTYLE"), len(values))
    listed = values[start + 2 :]
    listed = listed[: listed.index("}")] if "}" in listed else listed
    return {int(number(code)): value for code, value in zip(listed[::2], listed[1::2], strict=False)}
