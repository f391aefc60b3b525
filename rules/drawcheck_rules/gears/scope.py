"""Which gears the pack's standards cover."""

import re
from decimal import Decimal

from drawcheck.model import Convention, Drawing, Gearing, GearTable, Text, TitleBlock

_OTHER_PART = re.compile(
    r"червя|конич|рейк|сектор|муфт|долбяк|фрез|шевер|протяж|зв[её]зд|шкив|храпов|калибр|worm|bevel|rack|sector|coupling",
    re.IGNORECASE,
)
_BEYOND = Text(
    "{name} = {value} mm is outside the scope of OST 37.001.038: {span} mm",
    "{name} = {value} мм вне области применения ОСТ 37.001.038: {span} мм",
)
_SPANS = {"m": (1, 10), "d": (0, 560), "b": (0, 100)}


def title(drawing: Drawing) -> str:
    block = drawing.first(TitleBlock)
    return (block and block.name) or ""


def cylindrical(table: GearTable, drawing: Drawing) -> bool:
    """A whole cylindrical gear, as far as its table and the drawing's title tell."""
    return table.gearing is Gearing.CYLINDRICAL and not _OTHER_PART.search(title(drawing))


def to_gost(table: GearTable, drawing: Drawing) -> bool:
    """Whether the table is drawn up to GOST, and not to another country's standards."""
    if table.accuracy_standard:
        return table.accuracy_standard.startswith(("GOST", "OST", "ST SEV"))
    if drawing.convention is Convention.UNKNOWN:
        return bool(re.search("[а-я]", table.text, re.IGNORECASE))
    return drawing.convention is Convention.ESKD


def beyond_the_ost(**sizes: Decimal | None) -> list[tuple[str, Text]]:
    """Each of `m`, `d` and `b` that the OST does not cover: its span, and that in words."""
    beyond = []
    for name, value in sizes.items():
        least, most = _SPANS[name]
        if value is not None and not least <= value <= most:
            span = f"{least}…{most}"
            beyond.append((span, _BEYOND.format(name=name, value=Decimal(f"{value:.3f}"), span=span)))
    return beyond
