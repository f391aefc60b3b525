"""Expands blocks, and leaves out what is not printed."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from itertools import product
from typing import NamedTuple

from msgspec.structs import replace

from drawcheck._readers.cad.affine import IDENTITY, Affine, shift
from drawcheck._readers.cad.decoding import Decoder
from drawcheck._readers.cad.entity import BY_BLOCK, BY_LAYER, DEFAULT_WEIGHT, Entity, Look
from drawcheck._readers.cad.pens import pen
from drawcheck._readers.cad.styles import Layer
from drawcheck._sheet import Group, GroupKind, Pen, Stroke, TextRun


@dataclass
class Pieces:
    runs: list[TextRun] = field(default_factory=list)
    strokes: list[Stroke] = field(default_factory=list)
    #: The printed entities that could not be decoded.
    undecoded: list[Entity] = field(default_factory=list)
    #: A viewport may freeze layers of its own.
    layers: dict[TextRun | Stroke | Group, str] = field(default_factory=dict)


class _Setting(NamedTuple):
    """What an entity takes from the blocks round it."""

    place: Affine
    look: Look
    group: Group | None


class Placer:
    def __init__(self, decoder: Decoder) -> None:
        self._decoder = decoder
        self._resolved = cache(self._resolve)

    def placed(self, entities: Iterable[Entity], place: Affine = IDENTITY) -> Pieces:
        pieces = Pieces()
        self._add(entities, _Setting(place, Look("0", "CONTINUOUS", DEFAULT_WEIGHT), None), pieces)
        return pieces

    def _add(self, entities: Iterable[Entity], setting: _Setting, pieces: Pieces) -> None:
        for entity in entities:
            look, layer, pen = self._resolved(entity.look, setting.look)
            if layer.frozen:
                continue
            if layer.printed and entity.undecoded:
                pieces.undecoded.append(entity)
            if entity.kind:
                self._add_compound(entity, _Setting(setting.place, look, setting.group), pieces)
            elif layer.printed:
                _draw(entity, setting.place, pen, look.layer, setting.group, pieces)

    def _add_compound(self, entity: Entity, setting: _Setting, pieces: Pieces) -> None:
        assert entity.kind
        block = self._decoder.blocks.get(entity.block)
        _, layer, pen = self._resolved(setting.look, setting.look)
        pen = Pen.THIN if entity.kind is GroupKind.HATCH else pen
        for cell in product(range(entity.grid.columns), range(entity.grid.rows)):
            place = shift(*entity.grid.steps.vector(cell)).then(setting.place) if any(cell) else setting.place
            hint = entity.dimension and place.hint(entity.dimension)
            name = block.name if block else ""
            group = Group(kind=entity.kind, ref=entity.ref, name=name, parent=setting.group, dimension=hint)
            pieces.layers[group] = setting.look.layer
            if block:
                inner = shift(-block.base[0], -block.base[1]).then(entity.placement).then(place)
                self._add(self._decoder.entities(entity.block), _Setting(inner, setting.look, group), pieces)
            if layer.printed:
                _draw(entity, place, pen, setting.look.layer, group, pieces)
            self._add(entity.parts, _Setting(place, setting.look, group), pieces)

    def _resolve(self, own: Look, outer: Look) -> tuple[Look, Layer, Pen]:
        styles = self._decoder.styles
        name = outer.layer if own.layer == "0" else own.layer
        layer = styles.layer(name)
        linetype = {"BYLAYER": layer.linetype, "BYBLOCK": outer.linetype}.get(own.linetype, own.linetype)
        weight = {BY_LAYER: layer.weight, BY_BLOCK: outer.weight}.get(own.weight, own.weight)
        return Look(name, linetype, weight), layer, pen(linetype, weight, styles)


def _draw(entity: Entity, place: Affine, pen: Pen, layer: str, group: Group | None, pieces: Pieces) -> None:
    for stroke in entity.strokes:
        pieces.strokes.append(replace(place.stroke(stroke), pen=pen, group=group))
        pieces.layers[pieces.strokes[-1]] = layer
    for run in entity.runs:
        pieces.runs.append(replace(place.run(run), group=group))
        pieces.layers[pieces.runs[-1]] = layer
