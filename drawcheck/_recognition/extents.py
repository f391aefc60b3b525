"""What a figure measures: finds its dimension line, arc or leader among bare lines and arrowheads."""

import cmath
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from drawcheck._recognition.leaders import Trail, follow, is_thin, shelf_under
from drawcheck._recognition.linework import Round, Segment
from drawcheck._recognition.marks import Wedge
from drawcheck._recognition.page import Page
from drawcheck._recognition.phrases import Phrase
from drawcheck._recognition.plane import Rect, off_line, off_segment, parallel, unit
from drawcheck._sheet import DimensionHint, Group, Measure, Pen


@dataclass(frozen=True)
class Extent:
    """The fields are those of `DimensionHint`."""

    measure: Measure
    origins: tuple[complex, complex]
    line: tuple[complex, complex] | None = None
    vertex: complex | None = None
    factor: float | None = None

    @property
    def length(self) -> float:
        start, end = self.line or self.origins
        return abs(end - start)

    @property
    def direction(self) -> complex:
        start, end = self.line or self.origins
        return unit(end - start)

    @property
    def middle(self) -> complex:
        return sum(self.origins) / 2

    def spans(self, centre: complex, radius: float, touch: float) -> bool:
        """Whether it is a circle's diameter: through its centre, or between two tangents."""
        is_straight = self.measure in (Measure.LINEAR, Measure.DIAMETER)
        is_centred = abs(((self.middle - centre) / self.direction).real) <= 3 * touch
        is_near = all(abs(origin - centre) <= 1.5 * radius + 40 * touch for origin in self.origins)
        return is_straight and is_centred and is_near and abs(self.length - 2 * radius) <= 3 * touch


@dataclass(frozen=True)
class Attachment:
    """How a figure is tied to the drawing: by a dimension, by a leader's points, or not visibly at all."""

    extent: Extent | None = None
    tips: list[complex] = field(default_factory=list)
    #: It stands on a line that leads nowhere certain.
    on_line: bool = False


class _Stop(NamedTuple):
    """An end of a dimension: where it is along the line, and which way its arrowhead points (0 for a tick)."""

    along: float
    way: int


class Attachments:
    def __init__(self, page: Page) -> None:
        self._page = page
        self._own_arrows: dict[Group | None, list[Wedge]] = defaultdict(list)
        for arrow in page.marks.arrows.items:
            group = arrow.group
            while group:
                self._own_arrows[group].append(arrow)
                group = group.parent

    def of(self, phrase: Phrase, box: Rect | None, angular: bool) -> Attachment:
        if phrase.dimension and phrase.dimension.dimension:
            return Attachment(_hinted(phrase.dimension.dimension))
        group = phrase.dimension or phrase.main.group
        own = self._own_arrows[group] if self._page.is_one_annotation(group) else []
        if 0 < len(own) <= 2:
            return self._between(own, angular)
        if angular and (extent := self._arc_beside(phrase)):
            return Attachment(extent)
        return self._from_line(phrase, box, angular)

    def _between(self, arrows: list[Wedge], angular: bool) -> Attachment:
        first, last = arrows[0], arrows[-1]
        if first is not last and angular:
            rounds = self._page.linework.rounds_through(first.tip, 4 * self._page.touch)
            arcs = [arc for arc in rounds if arc.off(last.tip) < 4 * self._page.touch and _is_tangent(first, arc)]
            if arcs:
                return Attachment(_sector(arcs[0], first, last))
        elif first is not last and all(parallel(each.direction, unit(last.tip - first.tip), 3) for each in arrows):
            return Attachment(self._straight(first.tip, last.tip))
        return self._pointing(arrows)

    def _from_line(self, phrase: Phrase, box: Rect | None, angular: bool) -> Attachment:
        standing = phrase.rect._replace(bottom=box.bottom, top=box.bottom + phrase.height) if box else phrase.rect
        shelves = shelf_under(self._page, standing, phrase.direction)
        for shelf in shelves:
            if not angular and (
                extent := self._on_line(shelf, phrase.centre, phrase.rect.width / 2 + 9 * phrase.height)
            ):
                return Attachment(extent)
            ends = self._page.linework.run_of(shelf, self._page.touch)
            last = [
                (each, end)
                for end in ends
                for each in self._page.linework.ending_at(end)
                if parallel(each.direction, shelf.direction)
            ]
            if found := self._at_end_of(follow(self._page, last, [shelf]), shelf, angular):
                return found
        if not angular and not shelves and (extent := self._in_gap(phrase)):
            return Attachment(extent)
        if not shelves and (tips := self._beside(phrase)):
            return Attachment(tips=tips)
        return Attachment(on_line=any(shelf.length > phrase.rect.width + 3 * phrase.height for shelf in shelves))

    def _at_end_of(self, trail: Trail, shelf: Segment, angular: bool) -> Attachment | None:
        """A shelf's leader ends in an arrowhead, goes on as a diameter's line, or stops on a dimension line."""
        bent = [each for each in trail.segments if not parallel(each.direction, shelf.direction)]
        if angular:
            arcs = (
                self._on_arc(arc, end) for end in trail.loose_ends for arc in self._arcs_near(end, 6 * self._page.touch)
            )
            extent = next(filter(None, arcs), None)
            return Attachment(extent) if extent else None
        for leader in bent[:2]:
            start = min(leader.start, leader.end, key=lambda end: off_segment(end, shelf.start, shelf.end))
            if extent := self._on_line(leader, start, leader.length + 3 * self._page.text_height):
                return Attachment(extent)
        if trail.arrows:
            return self._pointing(trail.arrows)
        for leader in bent[:1]:
            if arrows := self._arrows_along(leader.start, leader.end):
                return self._pointing(arrows[:1])
        for end in trail.loose_ends if bent else ():
            crossed = [
                each for each in self._page.linework.through(end, 3 * self._page.touch) if each not in trail.segments
            ]
            for extent in (self._on_line(each, end, 0) for each in crossed if is_thin(each)):
                if extent:
                    return Attachment(extent)
        return Attachment(tips=trail.loose_ends) if bent else None

    def _pointing(self, arrows: list[Wedge]) -> Attachment:
        return Attachment(tips=[arrow.tip for arrow in arrows])

    def _beside(self, phrase: Phrase) -> list[complex]:
        """Outside ESKD a leader has no shelf: it ends level with the middle of its text."""
        rect, direction = phrase.rect, phrase.direction
        sides = [complex(edge, rect.centre.imag) * direction for edge in (rect.left, rect.right)]
        starts = [
            (each, each.far_from(side))
            for side in sides
            for each in self._page.linework.ending_at(side, phrase.height)
            if is_thin(each) and parallel(each.direction, direction) and each.length < 4 * phrase.height
        ]
        trail = follow(self._page, starts)
        return [arrow.tip for arrow in trail.arrows] or (trail.loose_ends if len(trail.segments) == 2 else [])

    def _in_gap(self, phrase: Phrase) -> Extent | None:
        """Outside ESKD a figure breaks its dimension line, and may stay level on a vertical one."""
        for each in self._page.linework.segments.within(phrase.bounds.grown(1.2 * phrase.height)):
            aims = off_line(phrase.centre, each.start, each.direction) < 0.6 * phrase.height
            if aims and is_thin(each) and each not in self._page.marks.arrow_legs:
                gap = phrase.rect.width + 2.5 * phrase.height
                if extent := self._on_line(each, phrase.centre, gap, gap):
                    return extent
        return None

    def _on_line(self, segment: Segment, figure: complex, reach: float, gap: float = 0) -> Extent | None:
        """The dimension on a segment's line that holds the figure, or else the nearest one within reach."""
        start, end = self._page.linework.run_of(segment, max(gap, 1.3 * self._page.text_height))
        direction = unit(end - start)
        stops = self._stops(start, end)
        at = ((figure - start) / direction).real
        spans = [
            (max(low.along - at, at - high.along, 0), low.way + high.way != 0, low.along, high.along)
            for low, high in pairwise(stops)
            if high.along - low.along > self._page.touch and (low.way != high.way or not low.way)
            if not _is_between_dimensions(low, high, stops) or low.along <= at <= high.along
        ]
        if not spans or min(spans)[0] > reach:
            return None
        *_, low, high = min(spans)
        return self._straight(start + low * direction, start + high * direction)

    def _stops(self, start: complex, end: complex) -> list[_Stop]:
        direction, height = unit(end - start), self._page.text_height
        stops = [
            _Stop(((arrow.tip - start) / direction).real, 1 if (arrow.direction / direction).real > 0 else -1)
            for arrow in self._arrows_along(start, end)
        ]
        for each in self._page.linework.segments.within(Rect.around((start, end)).grown(self._page.touch)):
            slant = abs(((each.direction / direction) ** 2).imag)
            if (
                0.4 * height < each.length < 1.7 * height
                and slant > 0.85
                and off_segment(each.middle, start, end) < self._page.touch
            ):
                stops.append(_Stop(((each.middle - start) / direction).real, 0))
        # Where two dimensions of a chain meet, the one that ends there comes first.
        return sorted(stops, key=lambda stop: stop.along - stop.way * self._page.touch / 4)

    def _arrows_along(self, start: complex, end: complex) -> list[Wedge]:
        direction, touch = unit(end - start), self._page.touch
        return [
            arrow
            for arrow in self._page.marks.arrows.within(Rect.around((start, end)).grown(2 * self._page.text_height))
            if parallel(arrow.direction, direction, 3)
            and off_line(arrow.tip, start, direction) <= 3 * touch
            and min(off_segment(each, start, end) for each in (arrow.tip, arrow.base)) <= arrow.length / 4
        ]

    def _straight(self, start: complex, end: complex) -> Extent:
        middle = (start + end) / 2
        for circle in self._page.linework.rounds_through(start, 3 * self._page.touch):
            if abs(circle.centre - middle) <= 3 * self._page.touch:
                return Extent(Measure.DIAMETER, (start, end))
        across = unit(end - start) * 1j
        return Extent(Measure.LINEAR, (self._origin(start, across), self._origin(end, across)), (start, end))

    def _origin(self, tip: complex, across: complex) -> complex:
        """An extension line runs a little past the arrowhead, and starts at the part."""
        lines = [
            each for each in self._page.linework.through(tip, 3 * self._page.touch) if parallel(each.direction, across)
        ]
        overshoots = [(min(abs(each.start - tip), abs(each.end - tip)), each) for each in lines if is_thin(each)]
        overshoot, line = min(overshoots, key=lambda each: each[0], default=(0, None))
        if line is None or overshoot > 2 * self._page.text_height:
            return tip
        return line.far_from(tip)

    def _arc_beside(self, phrase: Phrase) -> Extent | None:
        arcs = self._arcs_near(phrase.centre, 1.6 * phrase.height + phrase.rect.width / 2)
        return next(filter(None, (self._on_arc(arc, phrase.centre) for arc in arcs)), None)

    def _arcs_near(self, at: complex, reach: float) -> list[Round]:
        arcs = [arc for arc in self._page.linework.rounds_through(at, reach) if arc.pen in (Pen.THIN, Pen.PLAIN)]
        return sorted(arcs, key=lambda arc: arc.off(at))

    def _on_arc(self, arc: Round, figure: complex) -> Extent | None:
        arrows = [
            arrow
            for arrow in self._page.marks.arrows.within(arc.bounds.grown(self._page.text_height))
            if arc.off(arrow.tip) <= 4 * self._page.touch and _is_tangent(arrow, arc)
        ]
        if len(arrows) < 2:
            return None

        def turn(arrow: Wedge) -> float:
            """Counter-clockwise from the figure. Of two tips that meet, the one that ends a sector comes first."""
            return (cmath.phase((arrow.tip - arc.centre) / (figure - arc.centre)) - 1e-3 * _way(arrow, arc)) % cmath.tau

        arrows.sort(key=turn)
        before, after = arrows[-1], arrows[0]
        if len(arrows) > 2 and not (_way(before, arc) < 0 < _way(after, arc)):
            before, after = sorted(arrows, key=lambda arrow: abs(arrow.tip - figure))[:2]
        return _sector(arc, before, after)


def _hinted(hint: DimensionHint) -> Extent:
    return Extent(
        hint.measure,
        (complex(*hint.origins[0]), complex(*hint.origins[1])),
        (complex(*hint.line[0]), complex(*hint.line[1])) if hint.line else None,
        complex(*hint.vertex) if hint.vertex else None,
        hint.factor,
    )


def _is_between_dimensions(low: _Stop, high: _Stop, stops: list[_Stop]) -> bool:
    """Two arrowheads that face each other may be the ends of two other dimensions."""
    at = stops.index(low)
    return (
        (low.way, high.way) == (1, -1) and 0 < at < len(stops) - 2 and (stops[at - 1].way, stops[at + 2].way) == (-1, 1)
    )


def _is_tangent(arrow: Wedge, arc: Round) -> bool:
    return parallel(arrow.direction, unit(arrow.tip - arc.centre) * 1j, 25)


def _way(arrow: Wedge, arc: Round) -> int:
    """1 if it points counter-clockwise."""
    return 1 if (arrow.direction / (arrow.tip - arc.centre)).imag > 0 else -1


def _sector(arc: Round, one: Wedge, other: Wedge) -> Extent:
    """Which way round the sector runs is settled later, by the printed value."""
    return Extent(Measure.ANGLE, (one.tip, other.tip), vertex=arc.centre)
