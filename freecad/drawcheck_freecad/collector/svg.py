"""The straight lines and the text of an SVG, which is how TechDraw holds templates, symbols and spreadsheet views."""

from __future__ import annotations

import cmath
import math
import re
from typing import Callable, Iterator, NamedTuple
from xml.etree import ElementTree

Transform = Callable[[complex], complex]

_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?")
#: How many numbers each path command takes. A curve is replaced by its chord.
_ARGUMENTS = {"m": 2, "l": 2, "h": 1, "v": 1, "c": 6, "s": 4, "q": 4, "t": 2, "a": 7}
#: Of a font's size.
CAPITAL_HEIGHT = 0.7
_HIDDEN = ("defs", "metadata", "clipPath", "marker", "pattern")


class Lettering(NamedTuple):
    text: str
    #: The point of the baseline that `anchor` names: 0 its left end, 0.5 its middle, 1 its right end.
    at: complex
    anchor: float
    #: Along the baseline, as long as a capital is high.
    along: complex
    #: The name of the template's editable field that it shows, or "".
    field: str


class Figure:
    """In the SVG's own units, with y running down."""

    def __init__(self, source: str | bytes) -> None:
        self.lines: list[list[complex]] = []
        self.letterings: list[Lettering] = []
        #: Each rectangle's upper left corner, with the text that follows it: the cells of a spreadsheet view.
        self.cells: list[tuple[complex, str]] = []
        root = ElementTree.fromstring(source.strip())
        #: Its width in its own units, or 0 if it does not say.
        self.width = (_numbers(root.get("viewBox", ""))[2:] or _numbers(root.get("width", "")) or [0.0])[0]
        self._walk(root, lambda point: point)

    def _walk(self, element: ElementTree.Element, outer: Transform) -> None:
        tag = element.tag.rpartition("}")[2]
        place = _chained(outer, element.get("transform", ""))
        if tag == "text":
            self._add_text(element, place)
        elif tag not in _HIDDEN:
            self.lines += [[place(point) for point in line] for line in _outlines(tag, element) if len(line) > 1]
            if tag == "rect":
                self.cells.append((_point(element, "x", "y"), ""))
            for child in element:
                self._walk(child, place)

    def _add_text(self, element: ElementTree.Element, place: Transform) -> None:
        text = " ".join("".join(element.itertext()).split())
        # The innermost element has the last word.
        inner_first = list(element.iter())[1:2] + list(element.iter())[:1]
        styles = ";".join(f"{name}:{value}" for each in inner_first for name, value in each.items())
        size, anchor = re.search(r"font-size: *([\d.]+)", styles), re.search(r"text-anchor: *(\w+)", styles)
        origin = _point(next((each for each in inner_first if "x" in each.attrib), element), "x", "y")
        self.letterings.append(
            Lettering(
                text=text,
                at=place(origin),
                anchor={"middle": 0.5, "end": 1.0}.get(anchor[1] if anchor else "", 0.0),
                along=place(origin + CAPITAL_HEIGHT * float(size[1] if size else 5)) - place(origin),
                field=next((value for name, value in element.items() if name.endswith("}editable")), ""),
            )
        )
        if self.cells:
            self.cells[-1] = (self.cells[-1][0], text)


def _numbers(text: str) -> list[float]:
    return [float(each) for each in _NUMBER.findall(text)]


def _point(element: ElementTree.Element, x: str, y: str) -> complex:
    return complex(*((_numbers(element.get(name, "")) or [0.0])[0] for name in (x, y)))


def _outlines(tag: str, element: ElementTree.Element) -> Iterator[list[complex]]:
    if tag == "line":
        yield [_point(element, "x1", "y1"), _point(element, "x2", "y2")]
    elif tag == "rect":
        corner, size = _point(element, "x", "y"), _point(element, "width", "height")
        yield [corner, corner + size.real, corner + size, corner + size.imag * 1j, corner]
    elif tag in ("polyline", "polygon"):
        yield from _path(f"M{element.get('points', '')}{'Z' if tag == 'polygon' else ''}")
    elif tag == "path":
        yield from _path(element.get("d", ""))


def _path(data: str) -> Iterator[list[complex]]:
    line = [0j]
    for command, written in re.findall(r"([MLHVCSQTAZ])([^MLHVCSQTAZ]*)", data, re.IGNORECASE):
        kind, numbers = command.lower(), _numbers(written)
        if kind == "z":
            line.append(line[0])
            continue
        for end in range(_ARGUMENTS[kind], len(numbers) + 1, _ARGUMENTS[kind]):
            last = line[-1]
            base = last if command.islower() else 0j
            x = last.real if kind == "v" else base.real + numbers[end - (1 if kind == "h" else 2)]
            y = last.imag if kind == "h" else base.imag + numbers[end - 1]
            if kind == "m" and end == 2:
                yield line
                line = []
            line.append(complex(x, y))
    yield line


def _chained(outer: Transform, written: str) -> Transform:
    steps = [_step(name, _numbers(numbers)) for name, numbers in re.findall(r"(\w+)\s*\(([^)]*)\)", written)]

    def place(point: complex) -> complex:
        for step in reversed(steps):
            point = step(point)
        return outer(point)

    return place if steps else outer


def _step(name: str, numbers: list[float]) -> Transform:
    a, b, c, d, e, f = [*numbers, 0, 0, 0, 0, 0, 0][:6]
    steps: dict[str, Transform] = {
        "translate": lambda point: point + complex(a, b),
        "scale": lambda point: complex(point.real * a, point.imag * (b or a)),
        "rotate": lambda point: (point - complex(b, c)) * cmath.rect(1, math.radians(a)) + complex(b, c),
        "matrix": lambda point: point.real * complex(a, b) + point.imag * complex(c, d) + complex(e, f),
    }
    return steps.get(name, lambda point: point)
