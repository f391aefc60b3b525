"""LEADER and MULTILEADER."""

from collections.abc import Iterator, Sequence
from math import degrees, dist

from drawcheck._readers.cad.affine import bearing, placement, polar
from drawcheck._readers.cad.database import Record
from drawcheck._readers.cad.entity import Entity
from drawcheck._readers.cad.shapes import arrowhead
from drawcheck._readers.cad.styles import Dim, Styles
from drawcheck._readers.cad.typesetting import MIDDLE_CENTRE, TextBox, typeset
from drawcheck._sheet import GroupKind, Stroke, TextRun
from drawcheck.model import Point

_CONTEXT, _END_OF_CONTEXT, _BRANCH, _LINE = 300, 301, 302, 304


def leader(record: Record, styles: Styles) -> Entity:
    arrow = styles.dimension_style(record).size(Dim.ASZ) if record.integer(71, 1) else 0.0
    return Entity(kind=GroupKind.LEADER, strokes=list(_pointer(record.points(), arrow, record.ref)))


def has_context(record: Record) -> bool:
    """Whether a MULTILEADER comes with its own data, and not only with a picture."""
    return _CONTEXT in record and _END_OF_CONTEXT in record


def multileader(record: Record, styles: Styles) -> Entity:
    end = record.codes.index(_END_OF_CONTEXT)
    context, common = record.part(record.codes.index(_CONTEXT), end), record.part(end)
    content = context.part(0, context.codes.index(_BRANCH)) if _BRANCH in context else context
    branches = context.split(_BRANCH) if common.integer(170, 1) else []
    strokes = [stroke for branch in branches for stroke in _branch(branch, common, content.number(140))]
    entity = Entity(kind=GroupKind.LEADER, strokes=strokes)
    if content.integer(290):
        entity.runs = _text(content, styles)
    elif content.integer(296):
        entity.block = f"#{content.name(341)}"
        entity.placement = placement(content.point(15), degrees(content.number(46)), *content.point(16))
        entity.runs = _attributes(common, content, styles)
    return entity


def _pointer(points: Sequence[Point], arrow: float, ref: str) -> Iterator[Stroke]:
    if len(points) > 1:
        yield Stroke(points=tuple(points), ref=ref)
        # A CAD leaves the arrowhead off a first segment that is too short for it.
        if arrow and dist(points[0], points[1]) >= arrow:
            yield arrowhead(points[0], points[1], arrow, ref)


def _branch(branch: Record, common: Record, arrow: float) -> Iterator[Stroke]:
    own = branch.part(0, branch.codes.index(_LINE)) if _LINE in branch else branch
    elbow = own.point(10)
    landing = (
        [polar(elbow, bearing(own.point(11)), own.number(40))] if common.integer(291, 1) and own.number(40) else []
    )
    for line in branch.split(_LINE):
        yield from _pointer([*line.points(), elbow, *landing], arrow, branch.ref)


def _text(content: Record, styles: Styles) -> list[TextRun]:
    lettering = styles.lettering(styles.name_of(content.text(340)), content.number(41))
    box = TextBox(content.integer(171, 1), content.number(43), content.number(45) or 1.0)
    return typeset(
        content.text(304), lettering, box, placement(content.point(12), bearing(content.point(13))), content.ref
    )


def _attributes(common: Record, content: Record, styles: Styles) -> list[TextRun]:
    """The values that fill a balloon, set at its middle."""
    values = "\\P".join(value for value in common.all(302) if value.strip())
    lettering = styles.lettering("STANDARD", content.number(41))
    return typeset(values, lettering, TextBox(MIDDLE_CENTRE), placement(content.point(15)), content.ref)
