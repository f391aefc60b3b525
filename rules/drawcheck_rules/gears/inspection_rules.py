"""Rules about the inspection rows of a vehicle's gear: sections 2 to 6 of OST 37.001.038, appendices 2 and 3."""

import re
from collections.abc import Iterator
from decimal import Decimal

from drawcheck.model import GearParameter as Is
from drawcheck.model import GearRow, GearTable, Severity, Text, Undecided, plain
from drawcheck.pack import Fault, Verdict, rule
from drawcheck_rules.gears.inspection import INSPECTED, SINGLE_FLANK, Stated, stated_in
from drawcheck_rules.gears.norms import NORM_OF, Norm
from drawcheck_rules.gears.settings import MEASURING_ANGLE
from drawcheck_rules.gears.standards import OST
from drawcheck_rules.gears.transmission import Transmission
from drawcheck_rules.gears.wheel import LEAST_PROFILE_CROWNING, Wheel

_AGAINST_A_MASTER = (Is.TOTAL_COMPOSITE, Is.TOOTH_COMPOSITE, Is.MEASURING_UPPER, Is.MEASURING_LOWER)
_CONTACT_ROWS = (Is.PATCH, Is.PATCH_HEIGHT, Is.PATCH_LENGTH, Is.LEAD_ERROR)
_PATCH_IN_WORDS = re.compile(r"пятн\w+\s+контакт|contact\s+(patch|pattern)", re.IGNORECASE)

_TOO_LARGE = Text(
    "{name} is {value} {unit}, but {source} allows at most {limit} {unit} for accuracy {grades}",
    "{name}: указано {value} {unit}, а {source} при точности {grades} допускает не более {limit} {unit}",
)
_TOO_SMALL = Text(
    "{name} is {value} {unit}, but {source} asks for at least {limit} {unit} for accuracy {grades}",
    "{name}: указано {value} {unit}, а {source} при точности {grades} требует не менее {limit} {unit}",
)
_ABOUT = Text("{name}: {cause}", "{name}: {cause}")
_UNREADABLE = Text("its value could not be read", "значение прочитать не удалось")
_SHIFTED = Text(
    "with a shifted rack its limit depends on the angle in measuring: set {key}",
    "при смещении исходного контура предел зависит от угла зацепления в измерении: укажите {key}",
)
_LEFT_TO_GOST_1643 = Text(
    "{symbol} is set by GOST 1643-72, whose tables are not at hand",
    "{symbol} назначают по ГОСТ 1643-72, таблиц которого в программе нет",
)
_PATCH_OR_LEAD = Text("the contact patch or Fβ", "пятно контакта или Fβ")
_SET_INCOMPLETE = Text(
    "The inspection rows lack {rows}, which table 2 requires for accuracy {grades}",
    "В данных для контроля нет показателей, которые табл. 2 требует при точности {grades}: {rows}",
)


@rule(
    "gear-tolerance-too-large",
    Severity.ERROR,
    OST.clause(),
    what=Text(
        "No inspection value in the gear's table is looser than the OST's for the stated accuracy.",
        "Ни один показатель в таблице колеса не грубее нормы ОСТ для указанной точности.",
    ),
    why=Text(
        "The inspector would accept a gear that is not of the stated accuracy.",
        "Контролёр примет колесо, которое не отвечает указанной точности.",
    ),
    bad="m 3, z 40, 8-7-6: Fr 0,063",
    good="m 3, z 40, 8-7-6: Fr 0,050",
)
def values_are_within_the_norms(table: GearTable, unit: Transmission) -> Iterator[Fault | Undecided]:
    for row in table.rows:
        if row.parameter in SINGLE_FLANK and not row.blank:
            yield Undecided(_LEFT_TO_GOST_1643.format(symbol=row.parameter))
        for stated in stated_in(row):
            wheel = unit.wheel(table)
            # A shifted gear meets its master at another angle, for which the notes to tables 3 and 6 allow more.
            angle_in_doubt = bool(table.number(Is.SHIFT)) and unit.settings.get(MEASURING_ANGLE) is None
            try:
                yield from _against_its_norm(stated, row, wheel, angle_in_doubt)
            except Undecided as doubt:
                yield Undecided(_ABOUT.format(name=NORM_OF[stated.parameter].name, cause=doubt.cause))


def _against_its_norm(stated: Stated, row: GearRow, wheel: Wheel, angle_in_doubt: bool) -> Iterator[Fault]:
    if stated.span is None:
        raise Undecided(_UNREADABLE)
    norm, (least, most) = NORM_OF[stated.parameter], stated.span
    if norm.parameter is Is.PROFILE_CROWNING and least < LEAST_PROFILE_CROWNING:
        yield _fault(_TOO_SMALL, norm, row, wheel, least, LEAST_PROFILE_CROWNING)
    limit = norm.limit(wheel)
    if norm.least and least < limit:
        yield _fault(_TOO_SMALL, norm, row, wheel, least, limit)
    if not norm.least and most > limit:
        if angle_in_doubt and norm.parameter in _AGAINST_A_MASTER and most <= limit * Decimal("1.25"):
            raise Undecided(_SHIFTED.format(key=MEASURING_ANGLE.key))
        yield _fault(_TOO_LARGE, norm, row, wheel, most, limit)


def _fault(message: Text, norm: Norm, row: GearRow, wheel: Wheel, value: Decimal, limit: Decimal) -> Fault:
    return Fault(
        message.format(
            name=norm.name,
            value=value,
            limit=limit,
            unit=norm.unit.symbol,
            source=norm.source,
            grades=wheel.accuracy.grades,
        ),
        expected=plain(limit),
        actual=plain(value),
        at=(row.location,) if row.location else (),
        clause=OST.clause(norm.clause),
    )


@rule(
    "gear-control-set-incomplete",
    Severity.WARNING,
    OST.clause("2.1"),
    what=Text(
        "A table with inspection values has all of table 2: F″i, with Vw in grades 6 to 8; f″i; the patch or Fβ.",
        "Если в таблице есть данные для контроля, то весь комплекс табл. 2: F″i, а при степенях 6–8 и Vw; f″i; "
        "пятно контакта или Fβ.",
    ),
    why=Text("A norm with no value goes uninspected.", "Норма, для которой нет показателя, не контролируется."),
    bad="8-7-6: F″i, f″i, Fβ",
    good="8-7-6: F″i, Vw, f″i, Fβ",
    applies=lambda table: table.row(*INSPECTED),
)
def control_set_is_whole(table: GearTable, unit: Transmission) -> Verdict:
    grades = unit.accuracy(table).grades
    required = {
        Is.TOTAL_COMPOSITE: grades.kinematic is not None,
        Is.NORMAL_VARIATION: grades.kinematic in (6, 7, 8),
        Is.TOOTH_COMPOSITE: grades.smoothness is not None,
    }
    missing = [parameter.value for parameter, needed in required.items() if needed and not table.row(parameter)]
    names = [Text(symbol, symbol) for symbol in missing]
    # Clause 5.5 lets the patch be given outside the table.
    if (
        grades.contact
        and not table.row(*_CONTACT_ROWS)
        and not any(map(_PATCH_IN_WORDS.search, unit.drawing.wording()))
    ):
        missing.append(Is.LEAD_ERROR.value)
        names.append(_PATCH_OR_LEAD)
    if not missing:
        return None
    return Fault(_SET_INCOMPLETE.format(rows=Text(", ", ", ").join(names), grades=grades), expected=", ".join(missing))
