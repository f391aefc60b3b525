"""Shows the objects that a row of the panel is about."""

from __future__ import annotations

import re
from typing import Any

import FreeCADGui

from drawcheck_freecad.collector.objects import members, pages_of
from drawcheck_freecad.collector.solids import cylinders_of


def show(document: Any, row: dict[str, Any]) -> None:
    FreeCADGui.Selection.clearSelection()
    if row["part"]:
        _select_holes(document, row["part"], row["diameter"])
        return
    # A ref is an object's name, perhaps with an edge or a property after a point. The object may be gone by now.
    named = [(document.getObject(name), part) for name, _, part in (ref.partition(".") for ref in row["refs"])]
    found = [(thing, part) for thing, part in named if thing is not None]
    for page in pages_of(document):
        if found and (found[0][0] in members(page) or found[0][0] == page.Template):
            page.ViewObject.doubleClicked()
            break
    for thing, part in found:
        # A view's edge would light up the whole view, so it is the last resort.
        if not part or thing is found[0][0]:
            FreeCADGui.Selection.addSelection(thing, part if re.fullmatch(r"Edge\d+", part) else "")


def _select_holes(document: Any, label: str, diameter: float | None) -> None:
    for part in document.getObjectsByLabel(label):
        for number, size, is_hole in cylinders_of(part.Shape):
            if is_hole and abs(size - (diameter or 0)) < 0.001:
                FreeCADGui.Selection.addSelection(part, f"Face{number}")
