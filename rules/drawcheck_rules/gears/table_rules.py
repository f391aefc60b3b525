"""Rules about the main rows of a gear's table (GOST 2.403)."""

import re
from decimal import Decimal

from drawcheck.model import Drawing, GearTable, Purpose, Severity, Text, Undecided, dms, figures, plain
from drawcheck.model import GearParameter as Is
from drawcheck.pack import Fault, Verdict, rule
from drawcheck_rules.gears.scope import cylindrical, title, to_gost
from drawcheck_rules.gears.standards import GOST_2_403
from drawcheck_rules.gears.wheel import pitch_diameter

#: An angle printed this finely, such as to seconds, is as exact as a drawing gives one.
_FINE_STEP = Decimal("0.001")
_STEEPEST_HELIX = 89
_A_GEAR = re.compile(r"колес|шестерн|зубчат|сателлит|gear|pinion", re.IGNORECASE)
_SPLINES = re.compile(r"шлиц|spline|ГОСТ\s*6033", re.IGNORECASE)
_REQUIRED = (
    (Text("the module", "модуль"), (Is.MODULE, Is.TRANSVERSE_MODULE)),
    (Text("the number of teeth", "число зубьев"), (Is.TEETH,)),
    (Text("the basic rack", "исходный контур"), (Is.BASIC_RACK, Is.PROFILE_ANGLE)),
    (Text("the accuracy", "степень точности"), (Is.ACCURACY,)),
    (Text("the pitch diameter", "делительный диаметр"), (Is.PITCH_DIAMETER,)),
)

_NOT_CYLINDRICAL = Text(
    "m·z / cos β holds for a whole cylindrical gear, and this part is something else",
    "формула m·z / cos β верна для полного цилиндрического колеса, а это другая деталь",
)
_NO_FIGURES = Text(
    "the module, the number of teeth or the pitch diameter is missing or not one number",
    "модуль, число зубьев или делительный диаметр не указаны или не являются одним числом",
)
_NO_HELIX = Text(
    "the teeth are helical, but no helix angle could be read", "зубья косые, но угол наклона прочитать не удалось"
)
_MISMATCH = Text(
    "The pitch diameter is given as {stated}, but m·z / cos β is {exact} for m = {module}, z = {teeth}, β = {angle}",
    "Указан делительный диаметр {stated}, а m·z / cos β = {exact} при m = {module}, z = {teeth}, β = {angle}",
)
_COARSE_HELIX = Text(
    "{mismatch}. The angle may have been rounded: give it to seconds",
    "{mismatch}. Возможно, угол округлён: укажите его с точностью до секунд",
)
_MAY_BE_SPLINES = Text(
    "the table has so few rows that it may describe splines", "в таблице так мало строк, что она может описывать шлицы"
)
_INCOMPLETE = Text("The gear table lacks {rows}", "В таблице параметров не указаны: {rows}")


@rule(
    "gear-pitch-diameter-mismatch",
    Severity.ERROR,
    GOST_2_403.clause(),
    what=Text(
        "The pitch diameter is m·z / cos β, within its own rounding.",
        "Делительный диаметр равен m·z / cos β в пределах его округления.",
    ),
    why=Text(
        "One of the four figures is wrong, and the shop cannot tell which.",
        "Одно из четырёх чисел неверно, и в цехе не узнать, какое.",
    ),
    bad="m 3, z 40, d 123",
    good="m 3, z 40, d 120",
    applies=lambda table: table.row(Is.PITCH_DIAMETER),
)
def pitch_diameter_follows_from_teeth(table: GearTable, drawing: Drawing) -> Verdict:
    if not cylindrical(table, drawing):
        raise Undecided(_NOT_CYLINDRICAL)
    module, stated = table.module or table.number(Is.TRANSVERSE_MODULE), table.pitch_diameter
    if not module or not table.teeth or stated is None:
        raise Undecided(_NO_FIGURES)
    angle = helix_angle(table) if table.module else Decimal(0)
    exact = pitch_diameter(module, table.teeth, angle)
    if _rounds_to(stated, exact, exact):
        return None
    step = table.helix_step if angle and table.helix_step else Decimal(0)
    explained = _rounds_to(stated, *(pitch_diameter(module, table.teeth, angle + side * step / 2) for side in (-1, 1)))
    if explained and step <= _FINE_STEP:
        return None
    nearest = round(exact, max(2, -int(stated.as_tuple().exponent)))
    message = _MISMATCH.format(
        stated=stated, exact=nearest, module=module, teeth=table.teeth, angle=figures(dms(angle))
    )
    return Fault(
        _COARSE_HELIX.format(mismatch=message) if explained else message,
        expected=plain(nearest),
        actual=plain(stated),
        at=table.place(Is.PITCH_DIAMETER),
        severity=Severity.WARNING if explained else None,
    )


@rule(
    "gear-table-incomplete",
    Severity.WARNING,
    GOST_2_403.clause(),
    what=Text(
        "A cylindrical gear's table gives the module, teeth, basic rack, accuracy and pitch diameter.",
        "В таблице цилиндрического колеса указаны модуль, число зубьев, исходный контур, степень точности и "
        "делительный диаметр.",
    ),
    why=Text(
        "The teeth cannot be cut or inspected without them.", "Без них зубья нельзя нарезать и проконтролировать."
    ),
    bad="m 3, z 40",
    good=Text("m 3, z 40, GOST 13755-81, 8-7-6-B, d 120", "m 3, z 40, ГОСТ 13755-81, 8-7-6-В, d 120"),
)
def table_has_its_main_rows(table: GearTable, drawing: Drawing) -> Verdict:
    if not cylindrical(table, drawing) or not to_gost(table, drawing) or drawing.purpose is Purpose.ASSEMBLY:
        return None
    missing = [(name, parameters[0]) for name, parameters in _REQUIRED if not table.row(*parameters)]
    if not missing:
        return None
    is_a_gear = table.row(Is.BASIC_RACK, Is.ACCURACY, Is.HELIX_ANGLE) or _A_GEAR.search(title(drawing))
    if not is_a_gear and (title(drawing) or any(map(_SPLINES.search, drawing.wording()))):
        raise Undecided(_MAY_BE_SPLINES)
    names, parameters = zip(*missing, strict=True)
    return Fault(_INCOMPLETE.format(rows=Text(", ", ", ").join(names)), expected=", ".join(parameters))


def helix_angle(table: GearTable) -> Decimal:
    """Zero for a spur gear, whose table has no such row."""
    if table.helix_angle is not None and table.helix_angle < _STEEPEST_HELIX:
        return table.helix_angle
    hand = table.row(Is.HAND)
    if table.row(Is.HELIX_ANGLE) or (hand and not re.search("прям|straight|spur|直", hand.value, re.IGNORECASE)):
        raise Undecided(_NO_HELIX)
    return Decimal(0)


def _rounds_to(stated: Decimal, least: Decimal, most: Decimal) -> bool:
    """Whether some value between the two, rounded or cut short, prints as the stated one."""
    step = Decimal(1).scaleb(int(stated.as_tuple().exponent))
    return stated - step / 2 <= most and least < stated + step
