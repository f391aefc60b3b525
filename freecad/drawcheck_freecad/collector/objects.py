"""TechDraw's objects: which are on a page, what each hangs from, and where that puts it."""

from __future__ import annotations

from typing import Any


def is_a(thing: Any, kind: str) -> bool:
    try:
        return thing is not None and bool(thing.isDerivedFrom(f"TechDraw::{kind}"))
    except ValueError:  # This version has no such type.
        return False


def pages_of(document: Any) -> list[Any]:
    return [each for each in document.Objects if is_a(each, "DrawPage")]


def members(holder: Any) -> list[Any]:
    """Everything on a page, the members of projection groups and clips included."""
    found = [each for view in getattr(holder, "Views", ()) if view for each in (view, *members(view))]
    return list({each.Name: each for each in found}.values())


def parent_of(thing: Any) -> Any:
    """The object that its X and Y are counted from, or None for the page."""
    if is_a(thing, "DrawViewDimension"):
        return thing.References2D[0][0] if thing.References2D else None
    for link in ("SourceView", "LeaderParent", "AnnoParent", "Owner"):
        if getattr(thing, link, None):
            return getattr(thing, link)
    groups = (each for each in thing.InList if not is_a(each, "DrawPage") and thing in getattr(each, "Views", ()))
    return next(groups, None)


def view_of(thing: Any) -> Any:
    """The view of the part that it belongs to, if any."""
    return thing if thing is None or is_a(thing, "DrawViewPart") else view_of(parent_of(thing))


def is_adrift(thing: Any) -> bool:
    """Whether it has no place on the page, as the view that it hangs from is gone."""
    parent = parent_of(thing)
    return is_adrift(parent) if parent else is_a(thing, "DrawViewDimension") or is_a(thing, "DrawViewBalloon")


def scale_of(view: Any) -> float:
    if view is None:
        return 1.0
    return float(view.getScale() if hasattr(view, "getScale") else view.Scale)


def origin_of(thing: Any) -> complex:
    """Where the coordinates of whatever hangs from it start. Dimensions and balloons pass on their view's."""
    if thing is None:
        return 0j
    if is_a(thing, "DrawViewDimension") or is_a(thing, "DrawViewBalloon"):
        return origin_of(parent_of(thing))
    return position_of(thing)


def position_of(thing: Any) -> complex:
    parent = parent_of(thing)
    is_scaled = is_a(thing, "DrawViewBalloon") or is_a(thing, "DrawLeaderLine")
    return origin_of(parent) + complex(float(thing.X), float(thing.Y)) * (scale_of(parent) if is_scaled else 1)
