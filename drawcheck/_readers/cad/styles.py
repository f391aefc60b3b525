"""The tables that entities refer to: layers, linetypes, text styles and dimension styles."""

from collections import defaultdict
from typing import NamedTuple

from drawcheck._readers.cad.database import Database, Record, number
from drawcheck._readers.cad.dimension_styles import METRIC, Dim, DimStyle, overrides
from drawcheck._readers.cad.entity import DEFAULT_WEIGHT
from drawcheck._readers.cad.escapes import unescaped
from drawcheck._readers.cad.fonts import font_named
from drawcheck._readers.cad.mtext import Lettering
from drawcheck._sheet import MARKUP_LAYER

_FROZEN = 1
_INCHES, _FEET = 1, 2


class Layer(NamedTuple):
    linetype: str
    weight: int
    #: Hides a whole block that is inserted on it, whatever layers its pieces are on.
    frozen: bool
    #: Switched on, and plotted.
    printed: bool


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
            frozen=bool(record.integer(70) & _FROZEN) or name == MARKUP_LAYER,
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
        return Lettering(own.font, abs(height) or own.height or METRIC[Dim.TXT], abs(stretch) or own.stretch)

    def dimension_style(self, entity: Record) -> DimStyle:
        styles = self._named["DIMSTYLE"]
        style = styles.get(entity.name(3)) or styles.get("STANDARD")
        # R12 keeps some of the variables in the header alone, and the simplest files keep all of them there.
        in_header = [Dim.DEC, Dim.TDEC] if style else list(Dim)
        values = {each.value: self._header[key] for each in in_header if (key := f"$DIM{each.name}") in self._header}
        if "$DIMDEC" not in self._header and "$LUPREC" in self._header:
            values[Dim.DEC] = values[Dim.TDEC] = self._header["$LUPREC"]
        if style:
            return DimStyle({**values, **dict(style.tags()), **overrides(entity)})
        return DimStyle({**({} if self.inches else METRIC), **values, **overrides(entity)})

    def dimension_lettering(self, style: DimStyle) -> Lettering:
        name = self.name_of(style.text(Dim.TXSTY)) or "STANDARD"
        fixed = record.number(40) if (record := self._named["STYLE"].get(name)) else 0.0
        return self.lettering(name, fixed or style.size(Dim.TXT))


def _lettering(record: Record | None, name: str) -> Lettering:
    if record is None:
        return Lettering(font_named(name), 0.0)
    family = next((str(value) for code, value in record.extended("ACAD") if code == 1000), "")
    return Lettering(font_named(unescaped(family or record.text(3))), abs(record.number(40)), record.number(41) or 1.0)
