"""Rules about the designation of accuracy (GOST 1643)."""

import re
from collections.abc import Iterator

from drawcheck.model import Drawing, GearParameter, GearTable, Severity, Text, Undecided
from drawcheck.pack import Fault, Standard, Verdict, rule
from drawcheck.pack.answers import cited
from drawcheck_rules.gears.accuracy import Accuracy, Malformed, accuracy_of
from drawcheck_rules.gears.scope import cylindrical, to_gost
from drawcheck_rules.gears.standards import GOST_1643, MATING_KINDS

_OWN_STANDARDS = re.compile(r"GOST 1643(?!-(19)?(46|56))\b|OST 37\.001\.038|ST SEV 641\b")
_KINDS_OF_1956 = re.compile(r"[\d-]+[XxШш]")

_OTHER_STANDARD = Text(
    "the accuracy is to {standard}, whose tables are not at hand",
    "точность задана по {standard}, таблиц которого в программе нет",
)
_MAY_BE_OTHER = Text(
    "“{written}” is not of the form of GOST 1643-81, but the gear may be made to another standard or edition",
    "«{written}» записано не по ГОСТ 1643-81, но колесо может выполняться по другому стандарту или изданию",
)
_NO_HYPHEN = Text(
    "“{written}” lacks the hyphen before its mating kind: write {nearest}",
    "В обозначении «{written}» нет тире перед видом сопряжения: следует писать {nearest}",
)
_SMOOTHNESS = Text(
    "{written}: with kinematic grade {other} the smoothness grade may be {finest} to {coarsest}, not {grade}",
    "{written}: при степени кинематической точности {other} степень плавности может быть от {finest} до {coarsest}, "
    "а не {grade}",
)
_CONTACT = Text(
    "{written}: with smoothness grade {other} the contact grade may be {coarsest} or finer, not {grade}",
    "{written}: при степени плавности {other} степень контакта может быть не грубее {coarsest}, а не {grade}",
)
_MATING = Text(
    "{written}: mating kind {other} goes with smoothness grades {finest} to {coarsest}, not {grade}",
    "{written}: вид сопряжения {other} назначают при степенях плавности от {finest} до {coarsest}, а не {grade}",
)


def designated(table: GearTable) -> bool:
    return table.accuracy is not None


def stated_accuracy(table: GearTable, drawing: Drawing) -> Accuracy:
    """Raises `Malformed` only where the gear is surely under GOST 1643, and otherwise `Undecided`."""
    standard, written = table.accuracy_standard, table.accuracy or ""
    if standard and not _OWN_STANDARDS.match(standard):
        raise Undecided(_OTHER_STANDARD.format(standard=cited(Standard(standard))))
    try:
        return accuracy_of(written)
    except Malformed:
        # Fine modules, other gearings and the edition of 1956 have mating kinds of their own.
        usual = cylindrical(table, drawing) and to_gost(table, drawing) and (table.module or 1) >= 1
        undated = not re.search(r"-\d\d", standard or "")
        if not (standard or usual) or not written[:1].isdigit() or (undated and _KINDS_OF_1956.fullmatch(written)):
            raise Undecided(_MAY_BE_OTHER.format(written=written)) from None
        raise


@rule(
    "gear-accuracy-malformed",
    Severity.ERROR,
    GOST_1643.clause(),
    what=Text(
        "The accuracy is one grade or three, from 1 to 12, then the mating kind.",
        "Точность обозначают одной или тремя степенями от 1 до 12 и видом сопряжения.",
    ),
    why=Text(
        "Every tolerance of the teeth is taken from the designation.",
        "По обозначению точности выбирают все допуски на зубья.",
    ),
    bad="8-8",
    good="8-7-6-Ba",
    applies=designated,
)
def accuracy_is_a_designation(table: GearTable, drawing: Drawing) -> Verdict:
    at, written = table.place(GearParameter.ACCURACY), table.accuracy or ""
    try:
        stated_accuracy(table, drawing)
    except Malformed as error:
        return Fault(error.cause, expected=error.nearest, actual=written, at=at)
    if (nearest := re.sub(r"(?<=\d)(?=[^\W\d])", "-", written)) != written:
        message = _NO_HYPHEN.format(written=written, nearest=nearest)
        return Fault(message, expected=nearest, actual=written, at=at, severity=Severity.WARNING)
    return None


@rule(
    "gear-grades-incompatible",
    Severity.WARNING,
    GOST_1643.clause(),
    what=Text(
        "Smoothness is at most two grades finer or one coarser than kinematic accuracy, contact is at most one "
        "coarser than smoothness, and the mating kind suits the smoothness grade.",
        "Плавность не более чем на две степени точнее или на одну грубее кинематической точности, контакт не более "
        "чем на одну степень грубее плавности, а вид сопряжения соответствует степени плавности.",
    ),
    why=Text(
        "The errors depend on one another, so grades far apart cannot be held together.",
        "Погрешности взаимосвязаны, поэтому далёкие друг от друга степени не выдержать одновременно.",
    ),
    bad="10-7-6-B",
    good="9-7-6-B",
    applies=designated,
)
def grades_combine(table: GearTable, drawing: Drawing) -> Iterator[Fault]:
    try:
        accuracy = stated_accuracy(table, drawing)
    except (Malformed, Undecided):
        return  # `gear-accuracy-malformed` says why.
    for message, other, grade, finest, coarsest in _combinations(accuracy):
        if not finest <= grade <= coarsest:
            yield Fault(
                message.format(written=table.accuracy, other=other, grade=grade, finest=finest, coarsest=coarsest),
                expected=f"{finest}…{coarsest}",
                actual=str(grade),
                at=table.place(GearParameter.ACCURACY),
            )


def _combinations(accuracy: Accuracy) -> Iterator[tuple[Text, object, int, int, int]]:
    """Each grade that something else bounds: the message, that other thing, the grade and its bounds."""
    kinematic, smoothness, contact = accuracy.grades
    if smoothness is None:
        return
    if kinematic:
        yield _SMOOTHNESS, kinematic, smoothness, max(kinematic - 2, 1), min(kinematic + 1, 12)
    if contact:
        yield _CONTACT, smoothness, contact, 1, smoothness + 1
    for row in MATING_KINDS:
        if row["kind"] == accuracy.mating_kind:
            yield _MATING, row["kind"], smoothness, int(row["finest"]), int(row["coarsest"])
