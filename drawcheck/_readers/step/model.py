"""One file with its indexes, which every reader of an annotation needs."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

from drawcheck._readers.step.damage import Damaged
from drawcheck._readers.step.features import Feature, Features
from drawcheck._readers.step.free_form import recognise_cylinders
from drawcheck._readers.step.holes import Hole, find_holes
from drawcheck._readers.step.part21 import Exchange
from drawcheck._readers.step.products import Part, Products
from drawcheck._readers.step.units import Measure, Units
from drawcheck._readers.step.vectors import TOUCH, distance_to_axis, mean, rounded
from drawcheck.model import Location, Point3, Text, Undecided, Unread

T = TypeVar("T")

_NOT_READ = Text("{id} was not read: {cause}", "{id} не прочитан: {cause}")
_NO_FACES = Text("the faces of {id} are unknown: {cause}", "грани, к которым относится {id}, неизвестны: {cause}")
_NO_HOLES = Text("holes could not be looked for: {cause}", "поиск отверстий невозможен: {cause}")
#: How many entities of a construction curve are looked through for a point.
_POINT_SEARCH = 24


class Model:
    def __init__(self, data: bytes) -> None:
        self.file = Exchange(data)
        self.units = Units(self.file)
        self.products = Products(self.file, self.units)
        self.features = Features(self.file, self.products)
        self.unread: dict[Part, list[Unread]] = defaultdict(list)
        self.remarks: dict[Part, list[Text]] = defaultdict(list)
        #: The parts that have a tolerance or a size in inches.
        self.inch_parts: set[Part] = set()
        self.holes = {part: self._holes(part) for part in self.products.parts}
        self.hole_at = {face: hole for holes in self.holes.values() for hole in holes for face in hole.faces}

    def each(self, ids: Iterable[str], resembles: str, read: Callable[[str], T]) -> Iterator[T]:
        """Read annotations one by one, and list as unread those that are damaged or not understood."""
        for id in ids:
            try:
                yield read(id)
            except (Damaged, Undecided) as error:
                self.lost(id, error, resembles)

    def lost(self, id: str, error: Damaged | Undecided, resembles: str | None = None) -> None:
        self.not_read(self.likely_part(id), id, _NOT_READ.format(id=id, cause=error.cause), resembles)

    def not_read(self, part: Part, ref: str, reason: Text, resembles: str | None = None, text: str = "") -> None:
        place = Location(ref=ref, sheet=part.name)
        self.unread[part].append(Unread(reason=reason, text=text, locations=(place,), resembles=resembles))

    def no_holes(self, part: Part, damage: Damaged) -> None:
        self.not_read(part, part.id, _NO_HOLES.format(cause=damage.cause), "hole_pattern")

    def likely_part(self, id: str) -> Part:
        """The part of an entity that could not be read, by whichever of its references leads to one."""
        for reference in (id, *(self.file.references(id) if id in self.file else ())):
            try:
                return self.features.part(reference)
            except Damaged:
                continue
        return self.products.parts[0]

    def measure(self, id: str, part: Part) -> Measure:
        measure = self.units.measure(id)
        if measure.unit.imperial:
            self.inch_parts.add(part)
        return measure

    def locate(self, ref: str, aspect: str, part: Part) -> tuple[Feature, Location]:
        """Damage here costs an annotation its place, but not its value."""
        try:
            feature = self.features.of(aspect)
            return feature, self._placed(ref, feature, part)
        except Damaged as error:
            return Feature(), self._nowhere(ref, part, error)

    def location(self, ref: str, feature: Feature, part: Part) -> Location:
        try:
            return self._placed(ref, feature, part)
        except Damaged as error:
            return self._nowhere(ref, part, error)

    def _nowhere(self, ref: str, part: Part, error: Damaged) -> Location:
        self.not_read(part, ref, _NO_FACES.format(id=ref, cause=error.cause))
        return Location(ref=ref, sheet=part.name)

    def _placed(self, ref: str, feature: Feature, part: Part) -> Location:
        """What is tied to no face, such as a tolerance "unless otherwise stated", is placed on the whole part."""
        faces = self.faces(feature, part)
        points = [point for item in feature.others if not faces and (point := self._point_in(item, part))]
        faces = faces or self._holes_through(points, part) or tuple(part.brep.faces)
        if faces and faces[0] not in part.brep:
            part = next((other for other in self.products.parts if faces[0] in other.brep), part)
        point = points[0] if points else self._point_on(faces[0], part) if faces else None
        return Location(ref=ref, sheet=part.name, faces=faces, point=point and rounded(point))

    def faces(self, feature: Feature, part: Part) -> tuple[str, ...]:
        """Its own faces, or else those that meet at its edges."""
        return feature.faces or tuple(
            dict.fromkeys(face for edge in feature.edges for face in part.brep.faces_at(edge))
        )

    def _holes(self, part: Part) -> list[Hole]:
        holes = []
        try:
            self.remarks[part] += recognise_cylinders(part)
            holes = find_holes(part.brep)
        except Damaged as error:
            part.damage.append(error)
        for damage in part.damage:
            self.no_holes(part, damage)
        return holes

    def _holes_through(self, points: list[Point3], part: Part) -> tuple[str, ...]:
        """A thread or an axis is drawn as curves round its hole."""
        return tuple(
            face
            for hole in self.holes[part]
            if any(distance_to_axis(point, hole.foot, hole.axis) < TOUCH for point in points)
            for face in hole.faces
        )

    def _point_on(self, face: str, part: Part) -> Point3 | None:
        if face in self.hole_at:
            return self.hole_at[face].centre
        edges = part.brep.edges(face)
        line = part.brep.line(edges[0]) if edges else part.brep.points(face)
        return None if not line else mean(line) if len(line) == 2 else line[len(line) // 2]

    def _point_in(self, item: str, part: Part) -> Point3 | None:
        """The first point that defines a curve: a circle's centre, or a line's start."""
        waiting = [item]
        for _ in range(_POINT_SEARCH):
            if not waiting:
                break
            if self.file.kind(id := waiting.pop()) == "CARTESIAN_POINT":
                return part.brep.space.point(id)
            waiting += reversed(self.file.references(id))
        return None
