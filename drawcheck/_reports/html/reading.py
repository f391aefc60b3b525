"""Says what each annotation was read as, so that a reviewer can hold it against the drawing."""

from collections.abc import Callable
from decimal import Decimal

from drawcheck._reports.wording import CHARACTERISTICS
from drawcheck.model import (
    Angle,
    Annotation,
    Datum,
    Dimension,
    Frame,
    GearTable,
    GeneralTolerance,
    HolePattern,
    Letter,
    Roughness,
    Size,
    Slope,
    Text,
    Thread,
    TitleBlock,
    dms,
    figures,
    plain,
    signed,
)

KINDS = {
    "size": Text("Sizes", "Размеры"),
    "angle": Text("Angles", "Углы"),
    "slope": Text("Slopes and tapers", "Уклоны и конусности"),
    "thread": Text("Threads", "Резьбы"),
    "frame": Text("Geometric tolerances", "Допуски формы и расположения"),
    "datum": Text("Datums", "Базы"),
    "hole_pattern": Text("Hole patterns", "Группы отверстий"),
    "gear_table": Text("Gear tables", "Таблицы параметров зубчатого венца"),
    "roughness": Text("Roughness", "Шероховатость"),
    "general_tolerance": Text("General tolerance", "Неуказанные предельные отклонения"),
    "note": Text("Technical requirements", "Технические требования"),
    "table": Text("Tables", "Таблицы"),
    "letter": Text("Letters", "Буквенные обозначения"),
    "title_block": Text("Title block", "Основная надпись"),
}

_BASIC = Text("basic", "теоретически точный")
_REFERENCE = Text("reference", "справочный")
_SIDE = Text("shorter side {length} mm", "короткая сторона {length} мм")
_DEPENDENT = Text("dependent", "зависимый")
_LEAST_MATERIAL = Text("at least material", "при минимуме материала")
_DATUMS = Text("to {datums}", "относительно {datums}")
_DRAWN = Text("{n} drawn", "изображено: {n}")
_CORNER = Text("for unmarked surfaces", "для поверхностей без знака")

Parts = list[Text | str | None]


def understood(annotation: Annotation) -> Text:
    """Empty for what is only text."""
    parts = [figures(part) if isinstance(part, str) else part for part in _parts(annotation) if part]
    return Text("; ", "; ").join(parts)


def _parts(it: Annotation) -> Parts:
    match it:
        case Size():
            return [_times(it.count, it.label), *_tolerance(it, signed)]
        case Angle():
            side = _SIDE.format(length=round(it.side_length, 1)) if it.side_length else None
            return [_times(it.count, it.label), *_tolerance(it, _signed_angle), side]
        case Thread():
            return [_times(it.count, it.label)]
        case Slope():
            return [it.label]
        case Frame():
            return _frame(it)
        case Datum() | Letter():
            return [it.letter]
        case HolePattern():
            return [_times(it.count, figures(f"Ø{plain(it.diameter)}")), _DRAWN.format(n=len(it.centres))]
        case GearTable():
            values = {"m": it.module, "z": it.teeth, "d": it.pitch_diameter}
            return [*(f"{symbol} = {value}" for symbol, value in values.items() if value), it.accuracy]
        case GeneralTolerance():
            return [*it.fields, it.size_class, it.form_class, f"±{plain(it.deviation)}" if it.deviation else None]
        case Roughness():
            return [f"{it.parameter} {plain(it.value)}" if it.value else None, _CORNER if it.corner else None]
        case TitleBlock():
            return [Text(field, field) for field in (it.designation, it.name, it.material, it.scale) if field]
        case _:
            return []


def _times(count: int, label: Text) -> Text:
    return label if count == 1 else Text("{n} × {label}", "{n} × {label}").format(n=count, label=label)


def _tolerance(it: Dimension, written: Callable[[Decimal], str]) -> Parts:
    deviations = None if it.upper is None or it.lower is None else f"{written(it.upper)} / {written(it.lower)}"
    return [deviations, it.bound, _BASIC if it.basic else None, _REFERENCE if it.reference else None]


def _signed_angle(angle: Decimal) -> str:
    return f"+{dms(angle)}" if angle > 0 else dms(angle)


def _frame(it: Frame) -> Parts:
    sign = "Ø" if it.diametral else "R" if it.radial else ""
    return [
        CHARACTERISTICS[it.characteristic],
        None if it.value is None else f"{sign}{plain(it.value)}",
        {"M": _DEPENDENT, "L": _LEAST_MATERIAL, None: None}[it.material],
        _DATUMS.format(datums=", ".join(it.datums)) if it.datums else None,
    ]
