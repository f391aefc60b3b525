"""`lookup angle`: whether an angle or a slope is normal, and its tolerance by grade."""

import re
from decimal import Decimal

from drawcheck._notation.callout import parse_callout
from drawcheck._notation.signs import NUMBER, tidy
from drawcheck.model import Angle, Slope, Text, UsageError, degrees
from drawcheck.pack import positive
from drawcheck_rules.angles.answer import AngleLookup, GradeAtLength
from drawcheck_rules.angles.cones import cone_angle, half_cosine, is_steep, slope_angle
from drawcheck_rules.angles.grades import (
    AngleTolerance,
    NoSuchGrade,
    all_tolerances,
    grades_around,
    tolerance_at,
    tolerances_at,
    tolerances_of,
)
from drawcheck_rules.angles.normal import is_taper_angle, nearest_angles, series_of, slope_written_as

__all__ = ["AngleLookup", "GradeAtLength", "angle"]

_GRADE = re.compile(r"[±+-]?\s*[AА][TТ]\s?(\d{1,2})(?:/2)?", re.IGNORECASE)
_LENGTH = re.compile(rf"\bL1?\s*=\s*({NUMBER})\s*(?:mm|мм)?|({NUMBER})\s*(?:mm|мм)", re.IGNORECASE)
_CONE = re.compile(r"(?:cone|конус)\s*(?=[\d.]+\s*(?:[°±]|$))", re.IGNORECASE)
_BARE_RATIO = re.compile(rf"{NUMBER}\s*:\s*{NUMBER}")
_NOT_AN_ANGLE = Text(
    "“{query}” is not an angle, a slope, a taper or a grade, such as 30°±5′, 1:10, taper 1:10 or AT8",
    "«{query}» не является углом, уклоном, конусностью или степенью точности, например 30°±5′, 1:10, конус 1:10, AT8",
)
_TWICE = Text("the query has {one}, but the option has {other}", "в запросе указано {one}, а в параметре — {other}")


def angle(
    query: str = "", *, length: Decimal | float | str | None = None, grade: int | str | None = None
) -> AngleLookup:
    """`angle("30°±5′", length=50)`, `angle("AT8", length=50)`, `angle("1:10")`, `angle("taper 1:10 AT8 L=80")`.

    `length` is the shorter side; for a cone it is L up to a taper of 1:3, and the generatrix L1 over that.
    Raises `UsageError` for a wrong query and `Undecided` outside the table.
    """
    text, grade_name, side = _split(query, length, grade)
    subject = _subject(text, query) if text or not (grade_name or side) else None
    nominal = _nominal(subject)
    width = degrees(abs(subject.tolerance)) if isinstance(subject, Angle) and subject.tolerance else None
    is_slope = isinstance(subject, Slope) and not subject.taper
    cells = _cells(grade_name, side, width)
    grades = tuple(_at_length(cell, side or cell.length_to, nominal, is_slope) for cell in cells)
    if nominal is None:
        return AngleLookup(length=side, grades=grades)
    series, slope = series_of(nominal), slope_written_as(nominal)
    return AngleLookup(
        nominal=nominal,
        ratio=subject.ratio if isinstance(subject, Slope) else None,
        is_taper=isinstance(subject, Slope) and subject.taper,
        series=series,
        normal_slope=slope,
        normal_taper=not is_slope and is_taper_angle(nominal),
        nearest=() if series or slope else tuple(nearest_angles(nominal)),
        length=side,
        tolerance=width,
        on_grade=None if width is None else bool(cells) and all(cell.is_written_as(width) for cell in cells),
        grades=grades,
    )


def _split(query: str, length: object, grade: object) -> tuple[str, str | None, Decimal | None]:
    """The query without its grade and length, which may be given in it or beside it."""
    text = tidy(query)
    grades = [*_GRADE.findall(text), *([] if grade is None else [_GRADE.sub(r"\1", str(grade)).strip()])]
    sides = [positive(named or in_mm) for named, in_mm in _LENGTH.findall(text)]
    sides += [] if length is None else [positive(length)]
    for given in (grades, sides):
        if len(set(given)) > 1:
            raise UsageError(_TWICE.format(one=given[0], other=given[-1]))
    rest = _CONE.sub("", _GRADE.sub(" ", _LENGTH.sub(" ", text)))
    return rest.strip(" ,;"), next(iter(grades), None), next(iter(sides), None)


def _subject(text: str, query: str) -> Angle | Slope:
    subject = parse_callout(f"∠{text}" if _BARE_RATIO.fullmatch(text) else text, angular=True)
    if not isinstance(subject, Angle | Slope) or (isinstance(subject, Angle) and subject.nominal > 360):
        raise UsageError(_NOT_AN_ANGLE.format(query=query))
    return subject


def _nominal(subject: Angle | Slope | None) -> Decimal | None:
    if isinstance(subject, Slope):
        return cone_angle(subject.ratio) if subject.taper else slope_angle(subject.ratio)
    return subject.nominal if subject else None


def _cells(grade: str | None, length: Decimal | None, width: Decimal | None) -> list[AngleTolerance]:
    """The cells of table 3 that answer the question."""
    if grade is not None:
        try:
            cells = tolerances_of(grade)
        except NoSuchGrade as missing:
            raise UsageError(missing.cause) from missing
        cells = [tolerance_at(grade, length)] if length else cells
    else:
        cells = tolerances_at(length) if length else list(all_tolerances()) if width else []
    if width is None:
        return cells
    if matching := [cell for cell in cells if cell.is_written_as(width)]:
        return matching
    return cells if grade else grades_around(width, length) if length else []


def _at_length(cell: AngleTolerance, length: Decimal, nominal: Decimal | None, is_slope: bool) -> GradeAtLength:
    """The formulas of 2.7."""
    at_h = cell.microradians * length / 1000
    if is_slope or (nominal is not None and nominal >= 180):
        return GradeAtLength(cell=cell, at_h=at_h, at_d=None)
    at_d = round(at_h / half_cosine(nominal), 2) if nominal and is_steep(nominal) else at_h
    return GradeAtLength(cell=cell, at_h=at_h, at_d=at_d)
