"""Writes a plan as text, CSV, XLSX, or balloons on the drawing."""

import csv
import re
from collections.abc import Sequence
from pathlib import Path
from typing import TextIO

from drawcheck._plan.columns import BRIEF, FULL, MEASURING, NOTES, NUMBER, Cell, Column, written
from drawcheck._plan.items import Item, Plan
from drawcheck._reports.marks import Mark
from drawcheck._reports.terminal import Style, Terminal
from drawcheck._reports.wording import place, printable
from drawcheck._sheet import Sheet
from drawcheck.model import Language, Text

_TITLE = Text("Inspection plan: {path}", "План контроля: {path}")
_BY_THE_STANDARD = Text(
    "By GOST 8.051-81: m and n are the parts wrongly accepted and wrongly rejected, and c the overrun, at worst",
    "По ГОСТ 8.051-81: m и n — неправильно принятые и забракованные детали, c — выход за предел, в худшем случае",
)
_UNREAD = Text("Not read, and so not in the plan: {what}", "Не прочитано и в план не вошло: {what}")
_LIMITS_FROM = Text("limits: {source}", "отклонения: {source}")
#: What a spreadsheet would take for a formula, a number, a date or a time.
_NOT_TAKEN_AS_TEXT = re.compile(r"\s*(?:[=+\-@]|\d+\s*[-/:]\s*\d[\d\s./:,-]*$|\d+[.,]\d+[.,]|0\d|\d+[eE]\d+$)")


def write_text(plan: Plan, stream: TextIO, language: Language) -> None:
    terminal = Terminal(stream)
    terminal.line((_TITLE.format(path=plan.path)(language), Style.BOLD))
    notes = list(dict.fromkeys(note for item in plan.items for note in _notes(item, language)))
    marks = NOTES._replace(value=lambda item, _: " ".join(f"({notes.index(n) + 1})" for n in _notes(item, language)))
    _print_table(terminal, (NUMBER, *BRIEF, marks), plan.items, language)
    for number, note in enumerate(notes, 1):
        terminal.line((f"({number}) {note}", Style.DIM))
    if measured := [item for item in plan.items if item.measuring]:
        terminal.line()
        terminal.line((_BY_THE_STANDARD(language), Style.BOLD))
        _print_table(terminal, (NUMBER, *MEASURING), measured, language)
    for remark in _remarks(plan, language):
        terminal.line(remark)


def write_csv(plan: Plan, stream: TextIO, language: Language) -> None:
    """As Excel opens it in each language: it needs the byte order mark, and in Russian `;` and a decimal comma."""
    stream.write("\ufeff")
    writer = csv.writer(stream, delimiter=";" if language == "ru" else ",")
    writer.writerow(column.title(language) for column in FULL)
    writer.writerows([_csv_cell(cell, language) for cell in row] for row in _rows(plan, language))


def write_xlsx(plan: Plan, output: Path | None, language: Language) -> None:
    from drawcheck._reports import workbook

    columns = [workbook.Column(column.title(language), column.width) for column in FULL]
    to_fill = workbook.Column(Text("Measured", "Измерено")(language), 14, to_fill=True)
    with workbook.workbook(output, [plan.path]) as book:
        table = book.table(Text("Inspection plan", "План контроля")(language), [*columns, to_fill])
        for row in _rows(plan, language):
            table.add([*row, None])


def ballooned_html(plan: Plan, sheets: Sequence[Sheet], language: Language) -> str:
    from drawcheck._reports.html import ballooned_page

    columns = (*BRIEF, NOTES._replace(value=lambda item, _: "; ".join(_notes(item, language))))
    return ballooned_page(
        _TITLE.format(path=Path(plan.path).name)(language),
        sheets,
        [_mark(item) for item in plan.items],
        [column.title(language) for column in columns],
        [[written(column.value(item, language), language) for column in columns] for item in plan.items],
        language,
        _remarks(plan, language),
    )


def ballooned_dxf(plan: Plan, data: bytes, sheets: Sequence[Sheet]) -> bytes:
    from drawcheck._reports.dxf import ballooned_copy

    return ballooned_copy(data, sheets, [_mark(item) for item in plan.items])


def _mark(item: Item) -> Mark:
    return Mark(number=item.number, locations=item.locations[:1], text=item.text)


def _notes(item: Item, language: Language) -> tuple[str, ...]:
    general = item.limits_from == "general"
    return (_LIMITS_FROM.format(source=item.source)(language), *item.notes) if general else item.notes


def _remarks(plan: Plan, language: Language) -> list[str]:
    found = (filter(None, (each.text, place(each.locations), each.reason)) for each in plan.unjudged)
    return [_UNREAD.format(what=" — ".join(parts))(language) for parts in found] + list(plan.remarks)


def _rows(plan: Plan, language: Language) -> list[list[Cell]]:
    """What was not read, and the remarks, go in the last column under the items, where nobody can miss them."""
    rows = [[column.value(item, language) for column in FULL] for item in plan.items]
    return rows + [[*(None for _ in FULL[:-1]), remark] for remark in _remarks(plan, language)]


def _csv_cell(cell: Cell, language: Language) -> str:
    text = printable(written(cell, language))
    return f"'{text}" if isinstance(cell, str) and _NOT_TAKEN_AS_TEXT.match(text) else text


def _print_table(terminal: Terminal, columns: Sequence[Column], items: Sequence[Item], language: Language) -> None:
    rows = [[printable(written(column.value(item, language), language)) for column in columns] for item in items]
    heads = [column.title(language) for column in columns]
    widths = [max(map(len, cells)) for cells in zip(heads, *rows, strict=True)]
    lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in (heads, *rows)]
    terminal.line()
    terminal.line((lines[0], Style.BOLD))
    for line in lines[1:]:
        terminal.line(line)
    terminal.line()
