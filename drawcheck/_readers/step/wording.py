"""The text that a model carries, and what it tells of the drafting rules that the model follows."""

import re
from collections import defaultdict
from typing import NamedTuple

from drawcheck._readers.step.model import Model
from drawcheck._readers.step.products import Part
from drawcheck._readers.step.strings import decoded
from drawcheck.model import Convention

_GOST = re.compile(r"ГОСТ|GOST|ЕСКД|\bОСТ\b")
_AMERICAN = re.compile(r"(?<![a-z])(?:asme|ansi)(?![a-z])|Y14\.\d", re.IGNORECASE)
_STRING = re.compile(r"'([^']*+)'")
#: One exporter parts the lines of a note with items that say this.
_LINE_BREAK = "/n"


class Inscription(NamedTuple):
    id: str
    part: Part
    #: What it stands on: an aspect, a dimension or the whole part.
    target: str
    lines: list[str]


class Wording:
    def __init__(self, model: Model) -> None:
        self._model = model
        file = model.file
        texts = {id for id in file.all("PROPERTY_DEFINITION") if "semantic text" in file.body(id)[:32].lower()}
        links = file.all("PROPERTY_DEFINITION_REPRESENTATION") if texts else []
        found = model.each([id for id in links if texts.intersection(file.links(id)[:1])], "note", self._inscription)
        self.of_part: dict[Part, list[Inscription]] = defaultdict(list)
        for inscription in found:
            self.of_part[inscription.part].append(inscription)
        # The standard of a model is a document, or a product that stands for one.
        labels = [file.header, *map(file.body, file.all("DOCUMENT", "PRODUCT"))]
        cited = " ".join(decoded(string) for label in labels for string in _STRING.findall(label))
        self._cites_gost = bool(_GOST.search(cited))
        self._cites_asme = bool(_AMERICAN.search(cited))

    def lines(self, part: Part) -> list[str]:
        return [line for inscription in self.of_part[part] for line in inscription.lines]

    def convention(self, part: Part, inches: bool) -> Convention:
        """A GOST model may well name an ASME flange, so GOST wins unless the sizes are in inches."""
        notes = " ".join(self.lines(part))
        if inches:
            return Convention.FOREIGN
        if self._cites_gost or _GOST.search(notes):
            return Convention.ESKD
        return Convention.FOREIGN if self._cites_asme or _AMERICAN.search(notes) else Convention.UNKNOWN

    def _inscription(self, link: str) -> Inscription:
        file = self._model.file
        id, representation = file.links(link, 2)[:2]
        target = file.links(id, 1)[0]
        items = [
            item for item in file.links(representation)[:-1] if file.kind(item) == "DESCRIPTIVE_REPRESENTATION_ITEM"
        ]
        lines = [line.strip() for item in items for line in file.record(item).text(1).splitlines()]
        worded = [line for line in lines if line and line != _LINE_BREAK]
        return Inscription(id, self._model.features.part(target), target, worded)
