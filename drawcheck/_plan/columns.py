"""The plan as tables: a full one for spreadsheets, and shorter ones for reading."""

from collections.abc import Callable
from decimal import Decimal
from typing import NamedTuple

from drawcheck._plan.items import Item
from drawcheck.model import Language, Text, dms, figures, plain
from drawcheck.pack.answers import Unit

Cell = str | int | Decimal | None


class Column(NamedTuple):
    title: Text
    #: In characters, for a spreadsheet.
    width: int
    value: Callable[[Item, Language], Cell]


def written(cell: Cell, language: Language) -> str:
    return figures(plain(cell))(language) if isinstance(cell, Decimal) else "" if cell is None else str(cell)


def _field(en: str, ru: str, width: int, name: str) -> Column:
    return Column(Text(en, ru), width, lambda item, _: getattr(item, name))


def _measuring(en: str, ru: str, name: str) -> Column:
    return Column(Text(en, ru), 12, lambda item, _: getattr(item.measuring, name, None))


def _range(item: Item, low: Decimal | None, high: Decimal | None, language: Language) -> str:
    one, other = (
        "" if end is None else figures(dms(end) if item.unit == "deg" else plain(end))(language) for end in (low, high)
    )
    unit = f" {Unit.MICROMETRE.symbol(language)}" if item.unit == "µm" else ""
    return f"{one} … {other}" if one and other else f"≥ {one}" if one else f"≤ {other}{unit}" if other else ""


def _shifted(item: Item, language: Language) -> str:
    found = item.measuring
    return _range(item, found.shifted_smallest, found.shifted_largest, language) if found else ""


def _label(item: Item, _: Language) -> str:
    """A tolerance in words is a whole sentence, of which the limits say enough."""
    text = item.text if len(item.text) <= _LONGEST_LABEL else f"{item.text[: _LONGEST_LABEL - 1]}…"
    return f"{text} [{item.variant}]" if item.variant else text


_LONGEST_LABEL = 36
NUMBER = _field("No.", "№", 5, "number")
NOTES = Column(Text("Notes", "Примечания"), 60, lambda item, _: "; ".join(item.notes))
_NAME = _field("Characteristic", "Параметр", 16, "name")
_ERROR = _measuring("δ, µm", "δ, мкм", "permissible_error_um")
_INSTRUMENT = _field("Instrument", "Средство измерений", 30, "instrument")
_RANDOM = _measuring("Random part, µm", "Случайная часть, мкм", "random_error_um")
_ARBITRATION_AND_RISKS = (
    _measuring("Arbitration, µm", "Арбитраж, мкм", "arbitration_error_um"),
    _measuring("Outside, %", "За границами, %", "arbitration_share_percent"),
    _measuring("m, %", "m, %", "wrongly_accepted_percent"),
    _measuring("n, %", "n, %", "wrongly_rejected_percent"),
    _measuring("c, µm", "c, мкм", "overrun_um"),
)
_LABEL = Column(Text("On the drawing", "На чертеже"), 0, _label)

FULL = (
    NUMBER,
    Column(
        Text("Sheet or part", "Лист или деталь"),
        10,
        lambda item, _: item.locations[0].sheet if item.locations else None,
    ),
    _NAME,
    _field("On the drawing", "На чертеже", 26, "text"),
    _field("Variant", "Исполнение", 12, "variant"),
    _field("Count", "Кол.", 7, "count"),
    Column(Text("Unit", "Ед."), 6, lambda item, language: item.unit and Unit(item.unit).symbol(language)),
    _field("Nominal", "Номинал", 10, "nominal"),
    _field("Upper deviation", "Верхнее отклонение", 12, "upper"),
    _field("Lower deviation", "Нижнее отклонение", 12, "lower"),
    _field("Smallest", "Наименьший", 13, "smallest"),
    _field("Largest", "Наибольший", 13, "largest"),
    _field("Limits from", "Источник отклонений", 24, "source"),
    _ERROR,
    _field("Accept from", "Принимать от", 12, "accept_from"),
    _field("Accept to", "Принимать до", 12, "accept_to"),
    _INSTRUMENT,
    _RANDOM,
    _measuring("Shifted, from", "Со смещением, от", "shifted_smallest"),
    _measuring("Shifted, to", "Со смещением, до", "shifted_largest"),
    *_ARBITRATION_AND_RISKS,
    NOTES,
)
BRIEF = (
    _NAME,
    _LABEL,
    Column(
        Text("Accept", "Приёмочные границы"),
        0,
        lambda item, language: _range(item, item.accept_from, item.accept_to, language),
    ),
    _ERROR,
    _INSTRUMENT,
)
MEASURING = (
    _LABEL,
    _RANDOM,
    Column(Text("Shifted by δ/2", "Со смещением на δ/2"), 0, _shifted),
    *_ARBITRATION_AND_RISKS,
)
