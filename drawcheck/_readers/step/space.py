"""The points, directions and placements of one part, in mm."""

import math

from drawcheck._readers.step.damage import malformed
from drawcheck._readers.step.part21 import Exchange
from drawcheck._readers.step.vectors import across, normalised, square_to
from drawcheck.model import Point3

_FARTHEST = 1e15


class Space:
    """These are most of what a check reads, so they are cut straight from the text and not parsed."""

    def __init__(self, file: Exchange, scale: float) -> None:
        self.file = file
        self.scale = scale
        self._vertices: dict[str, Point3] = {}

    def point(self, id: str) -> Point3:
        body = self.file.body(id)
        return self.coordinates(id, body[body.rfind("(") + 1 :].rstrip(") \t"))

    def coordinates(self, id: str, written: str) -> Point3:
        scale = self.scale
        try:
            x, y, z = written.split(",")
            point = float(x) * scale, float(y) * scale, float(z) * scale
        except ValueError:
            raise malformed(id) from None
        if not math.hypot(*point) < _FARTHEST:
            raise malformed(id)
        return point

    def direction(self, id: str) -> Point3:
        direction = normalised(self.point(id))
        if not any(direction):
            raise malformed(id)
        return direction

    def vertex(self, id: str) -> Point3:
        if id not in self._vertices:
            self._vertices[id] = self.point(self.file.links(id, 1)[0])
        return self._vertices[id]

    def axis(self, placement: str) -> tuple[Point3, Point3]:
        """A placement's origin and its z."""
        links = self.file.links(placement, 1)
        z_is_given = len(links) == 3 or self.file.record(placement).refs(2)
        return self.point(links[0]), self.direction(links[1]) if z_is_given and links[1:] else (0.0, 0.0, 1.0)

    def x_direction(self, placement: str, z: Point3) -> Point3:
        given = self.file.record(placement).refs(3)
        return normalised(across(self.direction(given[0]), z)) if given else square_to(z)

    def lengths(self, id: str, count: int) -> list[float]:
        """The numbers that end an entity, such as a cylinder's radius."""
        try:
            numbers = [float(number) * self.scale for number in self.file.body(id).rstrip(") \t").split(",")[-count:]]
        except ValueError:
            raise malformed(id) from None
        if len(numbers) < count or not math.hypot(*numbers) < _FARTHEST:
            raise malformed(id)
        return numbers

    def same_sense(self, id: str) -> bool:
        """The flag that ends a face or an edge."""
        return self.file.body(id).rstrip(") \t")[-3:].upper() != ".F."
