"""Faces that are given as triangles. Each may still name the exact surface that it stands for."""

import re
from collections.abc import Iterator
from itertools import pairwise

import msgspec

from drawcheck._readers.step.curves import Polyline
from drawcheck._readers.step.damage import malformed
from drawcheck._readers.step.space import Space
from drawcheck._readers.step.vectors import cross, minus
from drawcheck.model import Point3

KINDS = frozenset({"TRIANGULATED_FACE", "COMPLEX_TRIANGULATED_FACE"})

_Triangle = tuple[int, int, int]
_AFTER_LINK = re.compile(r"\)\s*,\s*(?:#\d+|\$)\s*,")
_AS_JSON = str.maketrans("()", "[]")


class _Mesh(msgspec.Struct, array_like=True):
    """The lists of whole numbers that end a face. With square brackets they are JSON, which decodes far quicker."""

    index: list[int]
    strips: list[list[int]]
    fans: list[list[int]] = []

    def numbered(self, run: list[int]) -> list[int]:
        return [self.index[at - 1] for at in run] if self.index else run


_MESH = msgspec.json.Decoder(_Mesh)


class Facets:
    def __init__(self, space: Space) -> None:
        self._space = space
        self._lists: dict[str, list[str]] = {}

    def first_triangle(self, face: str) -> tuple[Point3, Point3]:
        """A point of the face, and a normal there that points out of the material."""
        for triangle in self._triangles(face):
            a, b, c = self._points(face, list(triangle))
            if any(normal := cross(minus(b, a), minus(c, a))):
                return a, normal
        raise malformed(face)

    def outline(self, face: str) -> list[Polyline]:
        """The sides that only one triangle has, joined end to end."""
        sides = {side for a, b, c in self._triangles(face) for side in ((a, b), (b, c), (c, a))}
        free = sorted(side for side in sides if side[::-1] not in sides)
        following: dict[int, list[int]] = {}
        for start, end in free:
            following.setdefault(start, []).append(end)
        chains = []
        for start, _ in free:
            chain = [start]
            while following.get(chain[-1]):
                chain.append(following[chain[-1]].pop())
            if len(chain) > 1:
                chains.append(self._points(face, chain))
        return chains

    def _triangles(self, face: str) -> Iterator[_Triangle]:
        """A plain triangle is a strip of three."""
        body = self._space.file.body(face)
        link = _AFTER_LINK.search(body, body.rfind("'") + 1)
        try:
            mesh = _MESH.decode("[" + body[link.end() if link else 0 :].translate(_AS_JSON))
            strips, fans = ([mesh.numbered(run) for run in runs] for runs in (mesh.strips, mesh.fans))
        except (ValueError, IndexError, RecursionError, msgspec.DecodeError):
            raise malformed(face) from None
        for strip in strips:
            for at, (a, b, c) in enumerate(zip(strip, strip[1:], strip[2:], strict=False)):
                yield (b, a, c) if at % 2 else (a, b, c)
        for fan in fans:
            yield from ((fan[0], b, c) for b, c in pairwise(fan[1:]))

    def _points(self, face: str, numbers: list[int]) -> Polyline:
        id = self._space.file.links(face, 1)[0]
        if id not in self._lists:
            body = self._space.file.body(id)
            self._lists[id] = body[body.rfind("'") + 1 :].split("(")[1:]
        written = self._lists[id]
        if not 0 < min(numbers) <= max(numbers) < len(written):
            raise malformed(face)
        return [self._space.coordinates(id, written[number].rstrip("), \t")) for number in numbers]
