"""Dimensions, as sizes and angles."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Literal, NamedTuple

from msgspec.structs import replace

from drawcheck._readers.step.brep import Shape, Surface
from drawcheck._readers.step.damage import Damaged
from drawcheck._readers.step.features import LOCATIONS, SIZES, Feature
from drawcheck._readers.step.model import Model
from drawcheck._readers.step.products import Part
from drawcheck._readers.step.sides import Sides, sides_of
from drawcheck._readers.step.values import DimensionValue, Values
from drawcheck.model import Angle, Form, Location, Size, Text, Undecided, dms, plain, signed

_FORMS = {"diameter": Form.DIAMETER, "radius": Form.RADIUS, "thickness": Form.THICKNESS, "depth": Form.DEPTH}
#: A model may be drawn to the middle of a zone, or to a rounded size.
_DRAWN_WITHIN = 0.02

_UNKNOWN_KIND = Text("this kind of dimension is not known", "неизвестный вид размера")
_NOT_AN_ANGLE = Text("an angle is given in a unit of length", "угол задан в единицах длины")


class ReadDimension(NamedTuple):
    part: Part
    annotation: Size | Angle
    #: The one aspect that it is the size of, or the two that it runs between.
    aspects: list[str]
    ends: list[Feature]
    #: The cylinders that it is tied to, if it is a diameter or a radius.
    cylinders: dict[str, Surface]
    #: Those of them that are drawn to its size.
    sized_faces: frozenset[str] = frozenset()


def read_dimensions(model: Model) -> Iterator[ReadDimension]:
    values = Values(model)
    ids = dict.fromkeys((*model.file.all(*SIZES, *LOCATIONS), *values.dimensions()))
    return model.each(ids, "size", lambda id: _dimension(model, values, id))


def is_drawn_as(size: Size, radius: float) -> bool:
    """Whether a diameter or a radius is that of a cylinder."""
    nominal = float(size.nominal or 0)
    slack = max(nominal * _DRAWN_WITHIN, abs(float(size.upper or 0)), abs(float(size.lower or 0)))
    return abs(radius * (2 if size.form is Form.DIAMETER else 1) - nominal) <= slack


def _dimension(model: Model, values: Values, id: str) -> ReadDimension:
    if not (aspects := model.features.ends(id)):
        raise Undecided(_UNKNOWN_KIND)
    part = model.features.part(id)
    value = values.of(id, part)
    feature, location = model.locate(id, id, part)
    ends = [model.features.of(aspect) for aspect in aspects] if feature else []
    if True in value.angular:
        return ReadDimension(part, _angle(value, location, _sides(part, ends)), aspects, ends, {})
    if any(kind.startswith("ANGULAR") for kind in model.file.kinds(id)):
        raise Undecided(_NOT_AN_ANGLE)
    size = _size(value, location, _name(model, id, len(aspects)))
    is_round = size.form in (Form.DIAMETER, Form.RADIUS)
    cylinders = _cylinders(model, part, feature) if is_round else {}
    own = {face: surface for face, surface in cylinders.items() if is_drawn_as(size, surface.radius)}
    return ReadDimension(part, _on_cylinders(model, size, own), aspects, ends, cylinders, frozenset(own))


def _name(model: Model, id: str, ends: int) -> str:
    if ends == 2:
        return ""
    record = model.file.record(id, "DIMENSIONAL_SIZE")
    return record.text(5 if model.file.kind(id).endswith("_WITH_DATUM_FEATURE") else 1).lower()


def _sides(part: Part, ends: list[Feature]) -> Sides:
    """Damaged geometry has been listed where the holes were looked for, or leaves the side unknown."""
    try:
        return sides_of(part.brep, ends)
    except Damaged:
        return Sides()


def _cylinders(model: Model, part: Part, feature: Feature) -> dict[str, Surface]:
    if part.damage:
        return {}
    round_faces = [face for face in model.faces(feature, part) if part.brep.shape(face) is Shape.CYLINDER]
    return {face: surface for face in round_faces if (surface := part.brep.surface(face))}


def _angle(value: DimensionValue, location: Location, sides: Sides) -> Angle:
    return Angle(
        refs=tuple(value.refs),
        text=_marked(value, dms(value.nominal) + _deviations(value, angular=True)),
        locations=(location,),
        nominal=value.nominal,
        upper=value.upper,
        lower=value.lower,
        basic=_is_basic(value),
        reference=_is_reference(value),
        bound=_bound(value),
        side_length=sides.shorter,
        between=sides.between,
    )


def _size(value: DimensionValue, location: Location, name: str) -> Size:
    size = Size(
        refs=tuple(value.refs),
        locations=(location,),
        nominal=value.nominal,
        upper=value.upper,
        lower=value.lower,
        tolerance_class=value.tolerance_class,
        ost_class=value.ost_class,
        basic=_is_basic(value),
        reference=_is_reference(value),
        bound=_bound(value),
        form=next((form for word, form in _FORMS.items() if word in name), Form.LENGTH),
        spherical="spherical" in name,
    )
    label = ("S" if size.spherical else "") + size.label.en
    return replace(size, text=_marked(value, label + _deviations(value, angular=False)))


def _on_cylinders(model: Model, size: Size, own: dict[str, Surface]) -> Size:
    """Tell a hole from a shaft, and count the holes."""
    sides = {surface.concave for surface in own.values()}
    holes = {model.hole_at[face] for face in own if face in model.hole_at}
    size = replace(size, internal=sides.pop()) if len(sides) == 1 else size
    return replace(size, count=len(holes), counted="holes") if len(holes) > 1 else size


def _is_basic(value: DimensionValue) -> bool:
    return not value.notes.isdisjoint({"theoretical", "basic"})


def _is_reference(value: DimensionValue) -> bool:
    return not value.notes.isdisjoint({"auxiliary", "reference"})


def _bound(value: DimensionValue) -> Literal["min", "max"] | None:
    return "max" if "maximum" in value.notes else "min" if "minimum" in value.notes else None


def _deviations(value: DimensionValue, angular: bool) -> str:
    if value.upper is None or value.lower is None:
        return ""
    if value.upper == -value.lower:
        return "±" + (dms(value.upper) if angular else plain(value.upper))
    return f"({_deviation(value.upper, angular)}/{_deviation(value.lower, angular)})"


def _deviation(amount: Decimal, angular: bool) -> str:
    return ("+" if amount > 0 else "") + dms(amount) if angular else signed(amount.normalize())


def _marked(value: DimensionValue, text: str) -> str:
    text = f"{text} {_bound(value) or ''}".strip()
    return f"[{text}]" if _is_basic(value) else f"({text})" if _is_reference(value) else text
