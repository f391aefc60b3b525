"""Finds the class that the designer may have meant."""

from decimal import Decimal

from drawcheck.model import Undecided
from drawcheck_rules.fits.classes import GRADES, LETTERS, Deviations, ToleranceClass, class_deviations


def nearest_class(field: ToleranceClass, size: Decimal) -> ToleranceClass | None:
    """The class at this size that is closest in grade and then in letter. None for a letter that does not exist."""
    letter = field.letter.lower()
    if letter not in LETTERS or not field.grade.isdecimal():
        return None

    def distance(other: ToleranceClass) -> tuple[int, int]:
        return abs(int(other.grade) - int(field.grade)), abs(
            LETTERS.index(other.letter.lower()) - LETTERS.index(letter)
        )

    return min((other for other in _zones(size) if other.is_hole == field.is_hole), key=distance, default=None)


def classes_with(deviations: Deviations, size: Decimal, like: ToleranceClass) -> list[ToleranceClass]:
    """The classes that have these deviations, holes first if `like` is a hole."""
    found = [field for field, zone in _zones(size).items() if zone == deviations]
    return sorted(found, key=lambda field: field.is_hole != like.is_hole)


def _zones(size: Decimal) -> dict[ToleranceClass, Deviations]:
    zones = {}
    for letter in (*LETTERS, *map(str.upper, LETTERS)):
        for grade in GRADES:
            field = ToleranceClass(letter, grade)
            try:
                zones[field] = class_deviations(field, size)
            except Undecided:
                continue
    return zones
