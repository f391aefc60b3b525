"""The value of a dimension: its nominal, deviations or limits, class and qualifiers."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from decimal import Decimal

from drawcheck._notation.tolerance_class import split_class
from drawcheck._readers.step.damage import malformed
from drawcheck._readers.step.model import Model
from drawcheck._readers.step.products import Part
from drawcheck._readers.step.records import Record
from drawcheck.model import Text, Undecided

_NO_VALUE = Text("the dimension has no value in the file", "у размера в файле нет значения")
_MIXED = Text("it mixes lengths and angles", "в размере смешаны линейные и угловые величины")
_OVER_A_TURN = Text(
    "the angle is over 360°, so its degrees are probably tagged as radians",
    "угол больше 360°: вероятно, градусы записаны как радианы",
)
_NO_ZONE = Text("its two deviations are equal", "оба предельных отклонения одинаковы")
_FAR_LIMITS = Text("its limits are nowhere near its nominal", "предельные размеры далеки от номинального")
_NO_CLASS = Text("its tolerance class is not understood", "поле допуска не распознано")
_SWAPPED = Text(
    "The file has upper deviations where the lower ones belong, as some exporters write them. They were put in order.",
    "В файле верхние отклонения стоят на месте нижних, как их пишут некоторые экспортёры. Порядок восстановлен.",
)


@dataclass
class DimensionValue:
    refs: list[str]
    nominal: Decimal = Decimal(0)
    upper: Decimal | None = None
    lower: Decimal | None = None
    tolerance_class: str | None = None
    ost_class: str | None = None
    #: In lower case: `theoretical`, `auxiliary`, `maximum` and the like.
    notes: set[str] = field(default_factory=set)
    #: For each measure, whether it is an angle.
    angular: set[bool] = field(default_factory=set)


class Values:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._file = file = model.file
        self._representations: dict[str, list[str]] = defaultdict(list)
        self._tolerances: dict[str, list[str]] = defaultdict(list)
        for link in file.all("DIMENSIONAL_CHARACTERISTIC_REPRESENTATION"):
            dimension, representation = file.links(link, 2)[:2]
            self._representations[dimension].append(representation)
        for tolerance in file.all("PLUS_MINUS_TOLERANCE"):
            self._tolerances[file.links(tolerance, 2)[1]].append(tolerance)

    def dimensions(self) -> list[str]:
        """Everything that is given a value or a tolerance."""
        return [*self._representations, *self._tolerances]

    def of(self, dimension: str, part: Part) -> DimensionValue:
        value = DimensionValue([dimension])
        self._set_nominal(value, self._measures(dimension, value, part))
        for tolerance in self._tolerances.get(dimension, ()):
            value.refs.append(tolerance)
            zone = self._file.links(tolerance)[0]
            if self._file.kind(zone) == "LIMITS_AND_FITS":
                _set_class(value, self._file.record(zone))
            else:
                self._set_deviations(value, self._file.record(zone, "TOLERANCE_VALUE"), part)
        if len(value.angular) > 1:
            raise Undecided(_MIXED)
        if True in value.angular and abs(value.nominal) > 360:
            raise Undecided(_OVER_A_TURN)
        if not value.nominal and value.upper is None:
            raise Undecided(_NO_VALUE)
        return value

    def _measures(self, dimension: str, value: DimensionValue, part: Part) -> dict[str, Decimal]:
        """By the name of each. The notes among them go to `value`."""
        file = self._file
        items = [item for id in self._representations.get(dimension, ()) for item in file.links(id)[:-1]]
        members = [member for item in items if self._is_compound(item) for member in file.links(item)]
        measures = {}
        for item in (*items, *members):
            kinds = file.kinds(item)
            if "DESCRIPTIVE_REPRESENTATION_ITEM" in kinds:
                value.notes.add(file.record(item, "DESCRIPTIVE_REPRESENTATION_ITEM", inherited=1).text(0).lower())
            elif "MEASURE_REPRESENTATION_ITEM" in kinds:
                name = file.record(item, "REPRESENTATION_ITEM").text(0).strip().lower()
                measures[name] = self._amount(item, value, part)
                value.notes.update(self._qualifiers(item))
        return measures

    def _is_compound(self, item: str) -> bool:
        return self._file.kind(item) in ("COMPOUND_REPRESENTATION_ITEM", "VALUE_RANGE")

    def _qualifiers(self, item: str) -> list[str]:
        qualified = self._file.records(item).get("QUALIFIED_REPRESENTATION_ITEM")
        ids = [id for id in (qualified.refs(0) if qualified else ()) if self._file.kind(id) == "TYPE_QUALIFIER"]
        return [self._file.record(id).text(0).lower() for id in ids]

    def _amount(self, id: str, value: DimensionValue, part: Part) -> Decimal:
        measure = self._model.measure(id, part)
        value.angular.add(measure.unit.angular)
        return measure.value

    @staticmethod
    def _set_nominal(value: DimensionValue, measures: dict[str, Decimal]) -> None:
        limits = {name: measures.pop(name) for name in ("lower limit", "upper limit") if name in measures}
        nominal = measures.get("nominal value", next(iter(measures.values()), None))
        if len(limits) == 2:
            least, most = sorted(limits.values())
            if nominal is not None and most < nominal / 2:
                raise Undecided(_FAR_LIMITS)
            value.nominal = (least + most) / 2 if nominal is None else nominal
            value.lower, value.upper = least - value.nominal, most - value.nominal
        elif limits:
            ((name, value.nominal),) = limits.items()
            value.notes.add("maximum" if name == "upper limit" else "minimum")
        elif nominal is None:
            raise Undecided(_NO_VALUE)
        else:
            value.nominal = nominal

    def _set_deviations(self, value: DimensionValue, zone: Record, part: Part) -> None:
        if len(zone.values) != 2:
            raise malformed(zone.id)
        lower, upper = (self._amount(zone.ref(at), value, part) for at in (0, 1))
        if lower == upper != 0:
            raise Undecided(_NO_ZONE)
        if lower > upper:
            self._model.remarks[part].append(_SWAPPED)
        if lower != upper:
            value.lower, value.upper = sorted((lower, upper))


def _set_class(value: DimensionValue, fit: Record) -> None:
    """The grade stands in its own field, with or without `IT`, or after the letter."""
    letters, side = fit.text(0).strip(), fit.text(1).strip().lower()
    grade = "" if re.search(r"\d", letters) else fit.text(2).strip().upper().removeprefix("IT")
    classed = split_class((letters.lower() if side == "shaft" and "/" not in letters else letters) + grade)
    if classed.rest.strip() or not (classed.iso or classed.ost):
        raise Undecided(_NO_CLASS)
    if value.tolerance_class and classed.iso:
        value.tolerance_class = "/".join(sorted({value.tolerance_class, classed.iso}, key=str.islower))
    else:
        value.tolerance_class, value.ost_class = classed.iso, classed.ost
