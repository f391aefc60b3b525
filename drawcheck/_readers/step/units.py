"""Measures in mm and degrees. A unit belongs to each measure, never to the file."""

import math
from decimal import Decimal

from msgspec import Struct

from drawcheck._readers.step.damage import descend, malformed
from drawcheck._readers.step.part21 import Exchange
from drawcheck.model import degrees, plain
from drawcheck.model.units import MM_PER_INCH

_RADIAN = Decimal(math.degrees(1))
_PREFIXES = {"KILO": 3, "HECTO": 2, "DECA": 1, "DECI": -1, "CENTI": -2, "MILLI": -3, "MICRO": -6, "NANO": -9}
_LARGEST = Decimal("1e12")
#: Finer digits are an exporter's binary noise.
_MM_STEP = Decimal("1e-6")
_ARCSECOND_STEP = Decimal("0.1")


class Unit(Struct, frozen=True):
    #: In mm, or in degrees.
    size: Decimal
    angular: bool = False

    @property
    def imperial(self) -> bool:
        return not self.angular and self.size in (MM_PER_INCH, MM_PER_INCH * 12, MM_PER_INCH / 1000)


class Measure(Struct, frozen=True):
    value: Decimal
    unit: Unit


def millimetres(length: Decimal | float, step: Decimal = _MM_STEP) -> Decimal:
    return Decimal(plain(Decimal(length).quantize(step)))


class Units:
    def __init__(self, file: Exchange) -> None:
        self._file = file
        self._known: dict[str, Unit] = {}

    def measure(self, id: str) -> Measure:
        value, unit = self._converted(id, ())
        if unit.angular:
            return Measure(degrees(seconds=(value * 3600).quantize(_ARCSECOND_STEP)), unit)
        return Measure(millimetres(value), unit)

    def of_context(self, context: str) -> Unit | None:
        """The unit of a representation's coordinates."""
        if "GLOBAL_UNIT_ASSIGNED_CONTEXT" not in self._file.kinds(context):
            return None
        for id in self._file.record(context, "GLOBAL_UNIT_ASSIGNED_CONTEXT", inherited=2).refs(0):
            if "LENGTH_UNIT" in self._file.kinds(id):
                return self._unit(id, ())
        return None

    def _converted(self, id: str, trail: tuple[str, ...]) -> tuple[Decimal, Unit]:
        named = self._file.kind(id) == "MEASURE_REPRESENTATION_ITEM"
        record = self._file.record(id, "MEASURE_WITH_UNIT", inherited=int(named))
        unit = self._unit(record.ref(1), trail)
        value = record.number(0) * unit.size
        if abs(value) > _LARGEST:
            raise malformed(id)
        return value, unit

    def _unit(self, id: str, trail: tuple[str, ...]) -> Unit:
        if id not in self._known:
            converted = "CONVERSION_BASED_UNIT" in self._file.kinds(id)
            self._known[id] = self._conversion(id, descend(trail, id)) if converted else self._si(id)
        return self._known[id]

    def _conversion(self, id: str, trail: tuple[str, ...]) -> Unit:
        size, base = self._converted(self._file.record(id, "CONVERSION_BASED_UNIT", inherited=1).ref(1), trail)
        if size < _MM_STEP:
            raise malformed(id)
        # A degree is written as 0.01745 radians, to as few as four digits.
        is_degree = base.angular and abs(size - 1) < Decimal("0.001")
        return Unit(Decimal(1) if is_degree else round(size, 9), base.angular)

    def _si(self, id: str) -> Unit:
        record = self._file.record(id, "SI_UNIT", inherited=1)
        prefix, name = record.words(0), record.words(1)
        if name not in (["METRE"], ["RADIAN"]) or (prefix and prefix[0] not in _PREFIXES):
            raise malformed(id)
        factor = Decimal(10) ** (_PREFIXES[prefix[0]] if prefix else 0)
        return Unit(factor * _RADIAN, angular=True) if name == ["RADIAN"] else Unit(factor * 1000)
