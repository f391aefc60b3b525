"""Groups a part's holes into patterns: by the annotations that they share, or else by size and direction."""

from collections import Counter, defaultdict
from collections.abc import Hashable
from decimal import Decimal

from drawcheck._readers.step.brep import Brep, Shape, are_coaxial
from drawcheck._readers.step.dimensions import ReadDimension, is_drawn_as
from drawcheck._readers.step.features import Feature
from drawcheck._readers.step.holes import Hole
from drawcheck._readers.step.marks import Marks
from drawcheck._readers.step.products import Part
from drawcheck._readers.step.units import millimetres
from drawcheck._readers.step.vectors import are_square, distance_to_axis, mean, rounded
from drawcheck.model import Angle, Form, HolePattern, Location, Size, Thread

_STEP = Decimal("0.0001")


def hole_patterns(
    part: Part, holes: list[Hole], marks: dict[Hole, Marks], dimensions: list[ReadDimension]
) -> list[HolePattern]:
    groups = sorted(_groups(holes, marks), key=lambda group: (_diameter(group[0].radius), -len(group)))
    return [_pattern(part, group, [marks[hole] for hole in group], dimensions) for group in groups]


def _groups(holes: list[Hole], marks: dict[Hole, Marks]) -> list[list[Hole]]:
    marked: dict[Hashable, list[Hole]] = defaultdict(list)
    bare: dict[Hashable, list[Hole]] = defaultdict(list)
    on_axis: Counter[Hashable] = Counter()
    _share_positions(holes, marks)
    for hole in holes:
        own, diameter = marks[hole], _diameter(hole.radius)
        if own.positions:
            marked[diameter, *(frame.refs[0] for frame in own.positions)].append(hole)
        elif own.callout:
            marked[diameter, own.callout.refs[0]].append(hole)
        else:
            # Of equal holes on one axis, as in the two flanges of a channel, each is in a pattern of its own.
            bare[diameter, hole.direction, on_axis[diameter, hole.line]].append(hole)
            on_axis[diameter, hole.line] += 1
    for group in marked.values():
        # A callout may be tied to one hole and say how many there are.
        like = (_diameter(group[0].radius), group[0].direction, 0)
        if len(group) + len(bare.get(like, ())) == max(marks[hole].stated_count for hole in group):
            group += bare.pop(like, ())
    return [*marked.values(), *bare.values()]


def _share_positions(holes: list[Hole], marks: dict[Hole, Marks]) -> None:
    """A frame under `30X Ø14` may be tied to one of the thirty, and holds for them all."""
    by_callout = defaultdict(list)
    for hole in holes:
        if callout := marks[hole].callout:
            by_callout[callout.refs[0]].append(marks[hole])
    for group in by_callout.values():
        given = {tuple(frame.refs[0] for frame in each.positions): each.positions for each in group if each.positions}
        if len(given) == 1:
            for each in group:
                (each.positions,) = given.values()


def _pattern(part: Part, holes: list[Hole], marks: list[Marks], dimensions: list[ReadDimension]) -> HolePattern:
    first = holes[0]
    diameter = _diameter(first.radius)
    callout = next((each.callout for each in marks if each.callout), None)
    if isinstance(callout, Size) and callout.nominal is not None and abs(callout.nominal - diameter) <= _STEP * 5:
        diameter = callout.nominal
    through = [hole.through_radius for hole in holes if hole.through_radius]
    return HolePattern(
        refs=tuple(face for hole in holes for face in hole.faces),
        text=f"{len(holes)}×Ø{diameter}",
        locations=tuple(
            Location(ref=hole.faces[0], sheet=part.name, faces=tuple(hole.faces), point=rounded(hole.centre))
            for hole in holes
        ),
        count=len(holes),
        diameter=diameter,
        centres=tuple(rounded(hole.centre) for hole in holes),
        axis=rounded(first.axis),
        threaded=isinstance(callout, Thread),
        countersunk=all(hole.countersunk for hole in holes),
        through_diameter=_diameter(min(through)) if len(through) == len(holes) else None,
        callout=callout,
        positions=tuple(sorted(marks[0].positions, key=lambda frame: frame.row)),
        located_by=_located_by(part.brep, holes, dimensions),
    )


def _located_by(brep: Brep, holes: list[Hole], dimensions: list[ReadDimension]) -> tuple[Size | Angle, ...]:
    walls = {face for hole in holes for face in hole.faces}
    return tuple(
        each.annotation
        for each in dimensions
        if any(end.faces and walls.issuperset(end.faces) for end in each.ends)
        and (_is_bolt_circle(each, holes) if len(each.ends) == 1 else _runs_across(brep, each.ends, holes[0]))
    )


def _is_bolt_circle(dimension: ReadDimension, holes: list[Hole]) -> bool:
    size = dimension.annotation
    if not isinstance(size, Size) or size.form not in (Form.DIAMETER, Form.RADIUS) or len(holes) < 2:
        return False
    middle = mean([hole.foot for hole in holes])
    return all(is_drawn_as(size, distance_to_axis(middle, hole.foot, hole.axis)) for hole in holes)


def _runs_across(brep: Brep, ends: list[Feature], hole: Hole) -> bool:
    """From an axis to another or to a side face. A depth, which runs along the axis, locates nothing."""
    if not all(end.faces for end in ends) or not set(ends[0].faces).isdisjoint(ends[1].faces):
        return False
    one, other = (brep.surface(end.faces[0]) for end in ends)
    if not one or not other:
        return False
    if plane := next((surface for surface in (one, other) if surface.shape is Shape.PLANE), None):
        return are_square(plane.axis, hole.axis)
    return not are_coaxial(one, other)


def _diameter(radius: float) -> Decimal:
    return millimetres(2 * radius, _STEP)
