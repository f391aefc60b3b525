"""A table given cell by cell: a gear table, or any other."""

from collections.abc import Iterator
from itertools import zip_longest

from drawcheck._notation.gear_table import parse_gear_table
from drawcheck._readers.exchange.schema import Box, TableItem, upright
from drawcheck.model import GearRow, GearTable, Location, Table


def read_table(item: TableItem) -> Iterator[Table | GearTable]:
    columns = columns_of(item)
    gears = [gear for rows in _gear_rows(item, columns) if (gear := parse_gear_table(rows))]
    yield from gears
    if columns and not gears:
        text = "; ".join(cell for row in item.rows for cell in row if cell.strip())
        yield Table(text=text, rows=tuple(zip(*columns, strict=True)))


def columns_of(item: TableItem) -> list[list[str]]:
    """Those that hold anything."""
    columns = ([cell.strip() for cell in column] for column in zip_longest(*item.rows, fillvalue=""))
    return [column for column in columns if any(column)]


def row_box(box: Box, row: int, rows: int) -> Box:
    left, bottom, right, top = upright(box)
    step = (top - bottom) / rows
    return left, top - (row + 1) * step, right, top - row * step


def _gear_rows(item: TableItem, columns: list[list[str]]) -> Iterator[list[GearRow]]:
    """Names, symbols and values: once for each column of values, as a cluster gear has several."""
    if len(columns) < 2:
        return
    if len(columns) == 2:
        columns = [columns[0], [""] * len(item.rows), columns[1]]
    symbols = max(range(1, len(columns) - 1), key=lambda at: sum(map(_is_symbol, columns[at])))
    names = [" ".join(filter(None, cells)) for cells in zip(*columns[:symbols], strict=True)]
    places = [
        Location(ref=item.ref, sheet=item.sheet, bbox=item.box and row_box(item.box, row, len(names)))
        for row in range(len(names))
    ]
    for values in columns[symbols + 1 :]:
        cells = zip(names, columns[symbols], values, places, strict=True)
        yield [
            GearRow(name=name, symbol=symbol, value=value, location=place)
            for name, symbol, value, place in cells
            if name or symbol or value
        ]


def _is_symbol(cell: str) -> bool:
    return cell[:1].isalpha() and len(cell) <= 4
