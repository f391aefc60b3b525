"""Pass and fail cases for the rules of GOST 8.051-81."""

from decimal import Decimal

from drawcheck.model import Note, Variant
from drawcheck.pack.cases import Case, Outcome, case, size

_FINE = "size-too-fine-to-measure"
_COARSE = "instrument-too-coarse"
_SHIFT = "acceptance-shift-too-large"
_ROWS = (Variant(name="-01", nominal=Decimal(75)), Variant(name="-02", nominal=Decimal(85)))


def _shop(outcome: Outcome, name: str, text: str, instruments: str, says: str = "") -> Case:
    return case(_COARSE, outcome, name, size(text), settings={"measurement.instruments": instruments}, says=says)


def _noted(outcome: Outcome, name: str, note: str, says: str = "") -> Case:
    return case(_SHIFT, outcome, name, size("Ø100h6"), Note(text=note), says=says)


CASES = [
    case(_FINE, "pass", "the first column", size("Ø100-0,004")),
    case(_FINE, "warning", "just under it", size("Ø100-0,0039"), says="3.9 µm"),
    case(_FINE, "warning", "grade 1", size("Ø100h1"), says="is 4 µm"),
    case(_FINE, "pass", "the top of a band", size("80-0,003")),
    case(_FINE, "warning", "the next band", size("80,5-0,003")),
    case(_FINE, "warning", "one row of a letter size", size("L-0,003", variants=_ROWS), says="85"),
    case(_FINE, "pass", "a reference size is not inspected", size("100-0,001*")),
    case(_FINE, "pass", "500 mm", size("500h7")),
    case(_FINE, "unjudged", "over 500 mm", size("501h7"), says="up to 500"),
    _shop("pass", "an error of δ", "Ø100h6", "snap gauge, external, 75-100, 6"),
    _shop("error", "just over δ", "Ø100h6", "snap gauge, external, 75-100, 6.1", "measured to 6 µm"),
    _shop("error", "an error in mm", "Ø100h6", "ШЦ-I, any, 0-125, 0,05 мм", "50 µm"),
    _shop("error", "out of range", "Ø100h6", "MK-75, external, 50-75, 4", "no listed instrument"),
    _shop("error", "a micrometer for a hole", "Ø100H7", "MK-100, external, 75-100, 4"),
    _shop("pass", "a second one suits", "Ø100H7", "MK-100, external, 75-100, 4; NI, internal, 50-100, 10"),
    _shop("error", "between grades, the finer decides", "100-0,034", "MK-100, external, 75-100, 10", "to 6 µm"),
    _shop("pass", "the OST system has its own table", "Ø100С(-0,035)", "MK-100, any, 75-100, 11"),
    _shop("error", "the same tolerance by grade", "Ø100h7", "MK-100, any, 75-100, 11"),
    _shop("pass", "a general tolerance is not covered", "Ø100", "rule, any, 0-500, 1 mm"),
    _shop("unjudged", "hole or shaft", "Ø100±0,1", "MK-100, external, 75-100, 10", "hole or a shaft"),
    case(_COARSE, "unjudged", "no list", size("Ø100h6"), says="measurement.instruments"),
    _noted("pass", "the example of appendix 3", "Производственный допуск размера Ø100h6: -0,003/-0,019."),
    _noted("error", "the upper limit", "Производственный допуск Ø100h6 -0,0031/-0,019", "-0.003/-0.019"),
    _noted("error", "the lower limit", "Production tolerance of Ø100: -0.002/-0.018", "-0.002/-0.019"),
    _noted("pass", "limit sizes", "Приёмочные границы размера ф100h6 — 99,981...99,997 мм."),
    _noted("error", "limit sizes too close", "Приемочные границы Ø100h6(-0,022): от 99,983 до 99,995", "by 5 µm"),
    _noted("error", "the size first", "Для Ø100h6 производственный допуск -0,005/-0,017", "by 5 µm"),
    _noted("error", "moved outward", "Производственный допуск Ø100h6: +0,002/-0,020", "outside"),
    _noted("pass", "only a citation", "Приёмочные границы — по ГОСТ 8.051-81."),
    _noted("unjudged", "no such size", "Производственный допуск Ø90h6: -0,003/-0,019", "size 90"),
    _noted("unjudged", "no figures", "Производственный допуск размера Ø100h6 по техпроцессу", "could not be read"),
    case(
        _SHIFT,
        "error",
        "from the settings",
        size("Ø100h6"),
        settings={"measurement.production_tolerances": ["Ø100h6 -0.004/-0.018", "Ø30h7 -0.01/-0.011"]},
    ),
]
