"""What the annotations of a part say about each of its holes."""

import re
from collections import defaultdict
from dataclasses import dataclass, field

from msgspec.structs import replace

from drawcheck._notation.callout import parse_callout
from drawcheck._notation.qualifiers import split_qualifiers
from drawcheck._readers.step.dimensions import ReadDimension, is_drawn_as
from drawcheck._readers.step.features import Feature
from drawcheck._readers.step.holes import Hole
from drawcheck._readers.step.model import Model
from drawcheck._readers.step.products import Part
from drawcheck._readers.step.wording import Inscription
from drawcheck.model import Characteristic, Form, Frame, Size, Thread

_TIMES = re.compile(r"(\d{1,4}) ?[xX×хХ]")
#: A threaded hole is drawn to its minor diameter, its major one, or between.
_THREAD_CORE = (0.7, 1.02)


@dataclass
class Marks:
    callout: Size | Thread | None = None
    positions: list[Frame] = field(default_factory=list)
    #: The number that a text on the hole gives: `4X`, `4 отв.`
    stated_count: int = 0


class MarkedHoles:
    def __init__(self, model: Model, part: Part) -> None:
        self._model = model
        self._part = part
        self.marks: dict[Hole, Marks] = defaultdict(Marks)

    def holes(self, feature: Feature) -> list[Hole]:
        at = self._model.hole_at
        return list(dict.fromkeys(at[face] for face in self._model.faces(feature, self._part) if face in at))

    def add_size(self, dimension: ReadDimension) -> None:
        size = dimension.annotation
        if isinstance(size, Size) and size.form is Form.DIAMETER:
            for hole in self.holes(Feature(tuple(dimension.cylinders))):
                if is_drawn_as(size, hole.radius):
                    self.marks[hole].callout = self.marks[hole].callout or size

    def add_frame(self, frame: Frame, feature: Feature) -> None:
        if frame.characteristic is Characteristic.POSITION:
            for hole in self.holes(feature):
                self.marks[hole].positions.append(frame)

    def add_text(self, inscription: Inscription) -> Thread | None:
        """Returns the thread that the text calls out, if it does."""
        if self._model.products.is_whole_part(inscription.target):
            return None
        feature, location = self._model.locate(inscription.id, inscription.target, self._part)
        holes = self.holes(feature)
        counts = [
            int(times[1]) if (times := _TIMES.fullmatch(line)) else split_qualifiers(line).count
            for line in inscription.lines
        ]
        callout = parse_callout("\n".join(inscription.lines))
        thread = None
        if isinstance(callout, Thread):
            thread = replace(callout, refs=(inscription.id,), locations=(location,), internal=True if holes else None)
        for hole in holes:
            marks = self.marks[hole]
            marks.stated_count = max([marks.stated_count, *counts])
            if thread and _could_be_cut_in(thread, hole):
                marks.callout = thread
        return thread


def _could_be_cut_in(thread: Thread, hole: Hole) -> bool:
    least, most = _THREAD_CORE
    return not thread.diameter or least <= 2 * hole.radius / float(thread.diameter) <= most
