"""The JSON input: what is printed on a drawing, as a macro in any CAD can write it down."""

from collections import defaultdict

from drawcheck._readers.cad.limits import check_count
from drawcheck._readers.exchange.drawing import drawing_of
from drawcheck._readers.exchange.loading import load
from drawcheck._readers.exchange.picture import pictures_of
from drawcheck._readers.exchange.schema import AnyItem, Input, TitleBlockItem
from drawcheck._readers.reading import Reading, ReadOptions


def read_exchange(data: bytes, options: ReadOptions) -> Reading:
    given = load(data)
    check_count(len(given.annotations), options)
    drawings = tuple(drawing_of(items, given) for items in _by_drawing(given))
    return Reading("json", drawings, pictures_of(given) if options.pictures else ())


def _by_drawing(given: Input) -> list[list[AnyItem]]:
    """One file may hold the drawings of several parts. A sheet with no designation goes on from the one before."""
    named = {item.sheet: item.designation for item in given.annotations if isinstance(item, TitleBlockItem)}
    sheets = dict.fromkeys([*(paper.name for paper in given.sheets), *(item.sheet for item in given.annotations)])
    current = next(filter(None, map(named.get, sheets)), "")
    designations = {sheet: (current := named.get(sheet) or current) for sheet in sheets}
    drawings: dict[str, list[AnyItem]] = defaultdict(list)
    for item in given.annotations:
        drawings[designations[item.sheet]].append(item)
    return list(drawings.values()) or [[]]
