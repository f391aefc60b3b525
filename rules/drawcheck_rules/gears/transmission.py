"""What is known of a vehicle's gear, from its drawing and then from the settings."""

import re
from dataclasses import dataclass
from decimal import Decimal

from drawcheck.model import Drawing, GearTable, Note, Text, Undecided
from drawcheck.model import GearParameter as Is
from drawcheck.pack import Setting, Settings
from drawcheck_rules.gears import settings as facts
from drawcheck_rules.gears.accuracy import OST_KINDS, Accuracy, Malformed
from drawcheck_rules.gears.designation_rules import stated_accuracy
from drawcheck_rules.gears.scope import beyond_the_ost, cylindrical, title
from drawcheck_rules.gears.table_rules import helix_angle
from drawcheck_rules.gears.wheel import PROFILE_ANGLE, Wheel, pitch_diameter

_WORDS = {
    facts.INTERNAL: r"внутренн\w+\s+(зацеплен|зуб)|эпицикл|коронн|internal\s+(gear|teeth)|ring\s+gear",
    facts.GROUND: r"зуб\w*\s+шлифова|шлифова\w*\s+зуб|зубошлиф|ground\s+teeth|teeth\s+ground",
    facts.MODIFIED_PROFILE: r"модифи\w+\s+(\w+\s+)?профил|профил\w*\s+(\w+\s+)?модифи|фланк|modified\s+profile",
    facts.CROWNED: r"бочкообраз|crowned",
}
_DENIAL = re.compile(r"\b(не|без|no|not)\b", re.IGNORECASE)
_ROWS = {facts.MODIFIED_PROFILE: Is.PROFILE_CROWNING, facts.CROWNED: Is.LEAD_CROWNING}

_NO_ACCURACY = Text("the table has no valid designation of accuracy", "в таблице нет правильного обозначения точности")
_NO_SIZE = Text("the table gives no module or no pitch diameter", "в таблице нет модуля или делительного диаметра")
_OUT_OF_SCOPE = Text("the OST does not cover this gear", "ОСТ не распространяется на это колесо")


@dataclass(frozen=True)
class Transmission:
    drawing: Drawing
    settings: Settings

    @classmethod
    def of(cls, drawing: Drawing, settings: Settings) -> "Transmission | None":
        """The OST applies where the drawing cites it or one of its facts is set."""
        if any(settings.get(fact) is not None for fact in facts.SETTINGS) or drawing.cites("37.001.038"):
            return cls(drawing, settings)
        return None

    def has(self, fact: Setting, table: GearTable) -> bool:
        """Whether the teeth are internal, ground, modified or crowned. Unless something says so, they are not."""
        if fact in _ROWS and table.row(_ROWS[fact]):
            return True
        if (stated := self.settings.get(fact)) is not None:
            return bool(stated)
        lines = (title(self.drawing), *(note.text for note in self.drawing.all(Note)))
        return any(re.search(_WORDS[fact], line, re.IGNORECASE) and not _DENIAL.search(line) for line in lines)

    def face_width(self, table: GearTable) -> Decimal | None:
        return table.number(Is.FACE_WIDTH) or self.settings.get(facts.FACE_WIDTH)

    def sizes(self, table: GearTable) -> dict[str, Decimal | None]:
        return {"m": table.module, "d": _diameter(table), "b": self.face_width(table)}

    def accuracy(self, table: GearTable) -> Accuracy:
        """The designation of a gear that the OST covers. Its mating kind may have a row of its own."""
        if not cylindrical(table, self.drawing) or beyond_the_ost(**self.sizes(table)):
            raise Undecided(_OUT_OF_SCOPE)
        if table.accuracy is None:
            raise Undecided(_NO_ACCURACY)
        try:
            accuracy = stated_accuracy(table, self.drawing)
        except Malformed:
            raise Undecided(_NO_ACCURACY) from None
        row = table.row(Is.MATING_KIND)
        if accuracy.mating_kind is None and row and row.value.strip() in OST_KINDS:
            return Accuracy(accuracy.grades, row.value.strip())
        return accuracy

    def wheel(self, table: GearTable) -> Wheel:
        accuracy, diameter = self.accuracy(table), _diameter(table)
        if not table.module or not diameter:
            raise Undecided(_NO_SIZE)
        centres = table.row(Is.CENTRE_DISTANCE)
        return Wheel(
            accuracy=accuracy,
            module=table.module,
            diameter=diameter,
            ask=self.settings.__getitem__,
            face_width=self.face_width(table),
            centre_distance=centres.numbers[0] if centres and centres.numbers else None,
            internal=self.has(facts.INTERNAL, table),
            crowned=self.has(facts.CROWNED, table),
            measuring_angle=self.settings.get(facts.MEASURING_ANGLE) or PROFILE_ANGLE,
            cutting_angle=self.settings.get(facts.CUTTING_ANGLE) or PROFILE_ANGLE,
        )


def _diameter(table: GearTable) -> Decimal | None:
    if table.pitch_diameter or not table.module or not table.teeth:
        return table.pitch_diameter
    return pitch_diameter(table.module, table.teeth, helix_angle(table))
