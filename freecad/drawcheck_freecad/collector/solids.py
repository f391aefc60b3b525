"""What the 3D shapes tell: which are finished parts, and which of their cylinders are holes."""

from __future__ import annotations

from typing import Any, Iterator

import Part

_DECIMALS = 3


def finished_parts(document: Any) -> list[Any]:
    """The solids that no later feature is made from."""
    return [each for each in document.Objects if _is_solid(each) and not any(map(_consumes, each.InList))]


def cylinders_of(shape: Any) -> Iterator[tuple[int, float, bool]]:
    """The number, from 1, and the diameter of each cylindrical face, and whether it is a hole's."""
    for number, face in enumerate(shape.Faces, 1):
        surface = face.Surface
        if isinstance(surface, Part.Cylinder):
            u, _, v, _ = face.ParameterRange
            yield number, 2 * surface.Radius, face.normalAt(u, v).dot(face.valueAt(u, v) - surface.Center) < 0


class Cylinders:
    """Tells a hole from a shaft by its diameter, looking through each shape once."""

    def __init__(self) -> None:
        self._by_source: dict[str, set[tuple[float, bool]]] = {}

    def kinds(self, view: Any, diameter: float) -> set[bool]:
        """True if the view's parts have such a hole, and False if such a shaft."""
        sources = [*view.Source, *view.XSource]
        if not sources and getattr(view, "BaseView", None):
            return self.kinds(view.BaseView, diameter)
        for source in sources:
            if source.FullName not in self._by_source:
                found = cylinders_of(Part.getShape(source))
                self._by_source[source.FullName] = {(round(size, _DECIMALS), is_hole) for _, size, is_hole in found}
        wanted = round(diameter, _DECIMALS)
        return {is_hole for source in sources for size, is_hole in self._by_source[source.FullName] if size == wanted}


def _is_solid(thing: Any) -> bool:
    return bool(thing.isDerivedFrom("Part::Feature") and not thing.Shape.isNull() and thing.Shape.Solids)


def _consumes(user: Any) -> bool:
    """A binder only borrows a shape."""
    return _is_solid(user) and "Binder" not in user.TypeId
