"""The faces of one part: the surface of each, and its outline."""

from enum import Enum, auto
from functools import cached_property

from msgspec import Struct

from drawcheck._readers.step import facets
from drawcheck._readers.step.curves import ROUGH, Polyline, edge_line
from drawcheck._readers.step.space import Space
from drawcheck._readers.step.vectors import TOUCH, across, are_parallel, distance_to_axis, dot, minus
from drawcheck.model import Point3

FACE_KINDS = frozenset({"ADVANCED_FACE", "FACE_SURFACE", *facets.KINDS})


class Shape(Enum):
    PLANE = auto()
    CYLINDER = auto()
    CONE = auto()


_SHAPES = {"PLANE": Shape.PLANE, "CYLINDRICAL_SURFACE": Shape.CYLINDER, "CONICAL_SURFACE": Shape.CONE}


class Surface(Struct, frozen=True):
    shape: Shape
    origin: Point3
    #: A plane's normal.
    axis: Point3
    #: A cylinder's.
    radius: float = 0.0
    #: The material is outside it, as it is round a hole.
    concave: bool = False


def are_coaxial(one: Surface, other: Surface) -> bool:
    return are_parallel(one.axis, other.axis) and distance_to_axis(one.origin, other.origin, other.axis) < TOUCH


def are_coplanar(one: Surface, other: Surface) -> bool:
    return are_parallel(one.axis, other.axis) and abs(dot(minus(one.origin, other.origin), one.axis)) < TOUCH


class Brep:
    def __init__(self, space: Space, faces: list[str]) -> None:
        self.space = space
        self.faces = faces
        self._own = frozenset(faces)
        self._file = space.file
        self._facets = facets.Facets(space)
        self._surfaces: dict[str, Surface | None] = {}
        self._edges: dict[str, list[str]] = {}
        self._lines: dict[tuple[str, int], Polyline] = {}

    def __contains__(self, face: str) -> bool:
        return face in self._own

    @cached_property
    def carriers(self) -> dict[str, str | None]:
        """The surface entity under each face. Triangles may have none."""
        return {face: self._carrier(face) for face in self.faces}

    def is_faceted(self, face: str) -> bool:
        return self._file.kind(face) in facets.KINDS

    def shape(self, face: str) -> Shape | None:
        if known := self._surfaces.get(face):
            return known.shape
        carrier = self.carriers.get(face)
        return _SHAPES.get(self._file.kind(carrier)) if carrier else None

    def surface(self, face: str) -> Surface | None:
        """None for a free-form face, a sphere or a torus, and for a face of another part."""
        if face not in self._surfaces:
            self._surfaces[face] = self._analytic(face)
        return self._surfaces[face]

    def recognise(self, face: str, surface: Surface) -> None:
        """Take a free-form face for the exact surface that it was found to be."""
        self._surfaces[face] = surface

    def concave(self, shape: Shape) -> dict[str, Surface]:
        maybe = (face for face in self.faces if self.shape(face) is shape and not self._plainly_convex(face))
        return {face: surface for face in maybe if (surface := self.surface(face)) and surface.concave}

    def edges(self, face: str) -> list[str]:
        if face not in self._edges:
            links = self._file.links
            loops = [] if self.is_faceted(face) else self._loops(face, "EDGE_LOOP")
            used = [use for loop in loops for use in links(loop)]
            self._edges[face] = [links(use, 1)[-1] for use in used]
        return self._edges[face]

    def curve_kind(self, edge: str) -> str:
        return self._file.kind(self._file.links(edge, 3)[2])

    def faces_at(self, edge: str) -> list[str]:
        return self._faces_by_edge.get(edge, [])

    def line(self, edge: str, segments: int = ROUGH) -> Polyline:
        if (edge, segments) not in self._lines:
            self._lines[edge, segments] = edge_line(self.space, edge, segments)
        return self._lines[edge, segments]

    def outline(self, face: str, segments: int = ROUGH) -> list[Polyline]:
        if self.is_faceted(face):
            return self._facets.outline(face)
        lines = [self.line(edge, segments) for edge in self.edges(face)]
        return lines or self._polygons(face)

    def points(self, face: str, segments: int = ROUGH) -> list[Point3]:
        return [point for line in self.outline(face, segments) for point in line]

    @cached_property
    def _faces_by_edge(self) -> dict[str, list[str]]:
        faces: dict[str, list[str]] = {}
        for face in self.faces:
            for edge in self.edges(face):
                faces.setdefault(edge, []).append(face)
        return faces

    def _loops(self, face: str, kind: str) -> list[str]:
        links = self._file.links
        loops = [links(bound, 1)[0] for bound in links(face)[:-1]]
        return [loop for loop in loops if self._file.kind(loop) == kind]

    def _polygons(self, face: str) -> list[Polyline]:
        corners = [self._file.links(loop, 1) for loop in self._loops(face, "POLY_LOOP")]
        return [[self.space.point(id) for id in (*ids, ids[0])] for ids in corners]

    def _carrier(self, face: str) -> str | None:
        links = self._file.links(face, 1)
        if not self.is_faceted(face):
            return links[-1]
        if len(links) > 1 and self._file.kind(links[1]) in FACE_KINDS:
            return self._file.links(links[1], 1)[-1]
        return links[1] if len(links) > 1 else None

    def _plainly_convex(self, face: str) -> bool:
        return face not in self._surfaces and self.space.same_sense(face) and not self.is_faceted(face)

    def _analytic(self, face: str) -> Surface | None:
        shape, carrier = self.shape(face), self.carriers.get(face)
        if not shape or not carrier:
            return None
        origin, axis = self.space.axis(self._file.links(carrier, 1)[0])
        if shape is Shape.PLANE:
            return Surface(shape, origin, axis)
        if self.is_faceted(face):
            point, normal = self._facets.first_triangle(face)
            concave = dot(across(minus(point, origin), axis), normal) < 0
        else:
            concave = not self.space.same_sense(face)
        radius = self.space.lengths(carrier, 1)[0] if shape is Shape.CYLINDER else 0.0
        return Surface(shape, origin, axis, radius, concave)
