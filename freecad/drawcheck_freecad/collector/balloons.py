"""Balloons, which TechDraw's users turn into tolerance frames, datum marks and leaders with text."""

from __future__ import annotations

from typing import Any, Sequence

from drawcheck_freecad.collector.items import DATUM_LETTER, LETTER_HEIGHT, Box, Item, box_round, nearest_in, text_size
from drawcheck_freecad.collector.objects import is_a, is_adrift, origin_of, position_of, scale_of, view_of

#: How near to its target a hand-placed arrow lands, in mm on the paper.
_AIM = 1.5


def balloon_item(balloon: Any) -> Item | None:
    """A frame has no `feature` yet: see `feature_of`."""
    text, source = balloon.Text.strip(), balloon.SourceView
    if not text:
        return None
    item: Item = {"kind": "text", "ref": balloon.Name, "text": text}
    is_boxed = balloon.BubbleShape in ("Rectangle", "Square")
    if is_boxed and "|" in text:
        item["kind"] = "frame"
    elif DATUM_LETTER.fullmatch(text) and (is_boxed or ends_in_triangle(balloon)):
        item.update(kind="datum", certain=is_boxed and ends_in_triangle(balloon))
    if not is_adrift(balloon):
        box = box_round(position_of(balloon), text_size(text.splitlines()) + complex(LETTER_HEIGHT, 1.4))
        tip = origin_of(source) + complex(float(balloon.OriginX), float(balloon.OriginY)) * scale_of(source)
        view = view_of(balloon)
        item.update(box=box, leader=[nearest_in(box, tip), tip], view=view.Name if view else None)
    return item


def ends_in_triangle(balloon: Any) -> bool:
    return "triangle" in balloon.EndType.lower()


def feature_of(balloon: Any, items: dict[str, Item]) -> str | None:
    """The ref of the dimension or the holes that a frame is about: what it is attached to, points at or hangs under."""
    source, frame = balloon.SourceView, items[balloon.Name]
    if is_a(source, "DrawViewDimension"):
        return str(source.Name) if source.Name in items else None
    if is_a(source, "DrawViewBalloon") and source.Name in items:
        return str(source.Name) if items[source.Name]["kind"] == "text" else feature_of(source, items)
    if "box" not in frame:
        return None
    in_view = [item for item in items.values() if item.get("view") == frame["view"]]
    return _pointed_at(frame["leader"][-1], in_view) or _above(frame["box"], in_view)


def _pointed_at(tip: complex, items: Sequence[Item]) -> str | None:
    circles = [
        (abs(abs(tip - complex(left + right, bottom + top) / 2) - (right - left) / 2), item["ref"])
        for item in items
        if item["kind"] == "holes"
        for left, bottom, right, top in item["geometry"]
    ]
    dimensions = [item for item in items if item["kind"] == "dimension"]
    ends = [(abs(tip - item["line"][end]), item["ref"]) for item in dimensions if "line" in item for end in (0, -1)]
    figures = [(abs(tip - nearest_in(item["box"], tip)), item["ref"]) for item in dimensions]
    for candidates in (circles, figures, ends):
        if candidates and min(candidates)[0] <= _AIM:
            return str(min(candidates)[1])
    return None


def _above(frame: Box, items: Sequence[Item]) -> str | None:
    left, _, right, top = frame
    middle = complex((left + right) / 2, top)
    gaps = [
        (abs(middle - nearest_in(item["box"], middle)), item["ref"])
        for item in items
        if item["kind"] == "dimension" and "internal" in item and item["box"][3] > top
    ]
    return str(min(gaps)[1]) if gaps and min(gaps)[0] <= 1.5 * LETTER_HEIGHT else None
