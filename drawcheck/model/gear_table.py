"""The table of a gear's parameters (GOST 2.403)."""

from decimal import Decimal

from msgspec import Struct

from drawcheck.model.annotation import Annotation, Location


class GearRow(Struct, frozen=True, kw_only=True):
    name: str
    symbol: str
    value: str
    location: Location | None = None


class GearTable(Annotation, frozen=True, kw_only=True, tag="gear_table"):
    module: Decimal | None = None
    teeth: int | None = None
    #: The designation without its standard.
    accuracy: str | None = None
    pitch_diameter: Decimal | None = None
    rows: tuple[GearRow, ...] = ()
