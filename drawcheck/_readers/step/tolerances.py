"""Geometric tolerances, as frames."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from typing import Literal, NamedTuple

from drawcheck._readers.step.datums import DatumReference, datum_references
from drawcheck._readers.step.features import Feature
from drawcheck._readers.step.material import SIGNS, material_of
from drawcheck._readers.step.model import Model
from drawcheck._readers.step.products import Part
from drawcheck._readers.step.records import Record, Ref, Value, Word
from drawcheck.model import Characteristic, Frame, Text, Undecided, plain

_CHARACTERISTICS = {f"{each.name}_TOLERANCE": each for each in Characteristic} | {
    "CONCENTRICITY_TOLERANCE": Characteristic.COAXIALITY
}
_ROUND_ZONES = {"cylindrical or circular", "cylindrical", "circular", "within a cylinder", "within a circle"}
_SPHERICAL_ZONES = {"spherical", "within a sphere"}
_MODIFIER_NAMES = {"TANGENT_PLANE": "tangent", "REGARDLESS_OF_FEATURE_SIZE": "regardless"}
_SIGNED_MODIFIERS = {"projected": "Ⓟ", "free_state": "Ⓕ", "tangent": "Ⓣ", "unequal": "Ⓤ", "regardless": "Ⓢ"}
_PER_UNIT = "GEOMETRIC_TOLERANCE_WITH_DEFINED_UNIT"
_PER_AREA = "GEOMETRIC_TOLERANCE_WITH_DEFINED_AREA_UNIT"
_PARTS_AS_MODIFIERS = {
    "UNEQUALLY_DISPOSED_GEOMETRIC_TOLERANCE": "unequal",
    "GEOMETRIC_TOLERANCE_WITH_MAXIMUM_TOLERANCE": "capped",
    _PER_AREA: "per_area",
}
#: A tolerance's own: its name, description, magnitude and aspect.
_COMMON_ATTRIBUTES = 4

_NO_CHARACTERISTIC = Text("it does not say what kind of tolerance it is", "не указан вид допуска")
_NOT_A_LENGTH = Text("its value is not a length", "значение допуска не является длиной")


class ReadFrame(NamedTuple):
    part: Part
    frame: Frame
    aspect: str
    feature: Feature
    #: The DATUM entities that it names.
    datums: tuple[str, ...]


def read_frames(model: Model) -> Iterator[ReadFrame]:
    present = model.file.kinds_present()
    kinds = [kind for kind in present if kind.endswith("_TOLERANCE") or kind.startswith("GEOMETRIC_TOLERANCE_WITH_")]
    ids = model.file.all(*(kind for kind in kinds if kind != "PLUS_MINUS_TOLERANCE"))
    return model.each(ids, "frame", _Frames(model).read)


class _Frames:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._file = file = model.file
        self._zones = defaultdict(list)
        for zone in file.all("TOLERANCE_ZONE", "TOLERANCE_ZONE_WITH_DATUM"):
            for id in file.links(zone):
                self._zones[id].append(zone)
        self._projected = {id for each in file.all("PROJECTED_ZONE_DEFINITION") for id in file.links(each)[:1]}
        composite = [id for id in file.all("GEOMETRIC_TOLERANCE_RELATIONSHIP") if "composite" in file.body(id).lower()]
        self._row_above = {links[1]: links[0] for links in map(file.links, composite) if len(links) == 2}

    def read(self, id: str) -> ReadFrame:
        base = self._file.record(id, "GEOMETRIC_TOLERANCE")
        part = self._model.features.part(base.ref(3))
        characteristic = self._characteristic(id, base)
        further = self._further_attributes(id)
        words = [str(word) for value in further for word in _listed(value) if isinstance(word, Word)]
        systems = [str(ref) for value in further if isinstance(value, tuple) for ref in value if isinstance(ref, Ref)]
        datums = datum_references(self._file, systems)
        forms = {self._zone_form(zone) for zone in self._zones.get(id, ())}
        value = None if base.get(2) is None else self._length(base.ref(2), part)
        diametral = bool(forms & (_ROUND_ZONES | _SPHERICAL_ZONES))
        modifiers = self._modifiers(id, words, forms)
        per_length = self._per_length(id, part)
        feature, location = self._model.locate(id, base.ref(3), part)
        zone = _zone_text(value, diametral, per_length, material_of(words), modifiers)
        frame = Frame(
            refs=(id, *self._zones.get(id, ())),
            text=" | ".join((characteristic.symbol, zone, *(datum.text for datum in datums))),
            locations=(location,),
            characteristic=characteristic,
            value=value,
            diametral=diametral,
            material=material_of(words),
            datums=tuple(datum.letters for datum in datums),
            datum_materials=_materials(datums),
            modifiers=modifiers,
            per_length=per_length,
            row=self._row(id),
        )
        return ReadFrame(part, frame, base.ref(3), feature, tuple(id for datum in datums for id in datum.ids))

    def _characteristic(self, id: str, base: Record) -> Characteristic:
        """AP214 has no subtypes, and names the characteristic instead."""
        named = base.text(0).upper().removesuffix(" TOLERANCE").replace(" ", "_") + "_TOLERANCE"
        for kind in (*sorted(self._file.kinds(id)), named):
            if kind in _CHARACTERISTICS:
                return _CHARACTERISTICS[kind]
        raise Undecided(_NO_CHARACTERISTIC)

    def _further_attributes(self, id: str) -> list[Value]:
        """Where datums and modifiers stand depends on the subtype, but their types tell them apart."""
        if self._file.kind(id):
            return list(self._file.record(id).values[_COMMON_ATTRIBUTES:])
        parts = self._file.records(id).items()
        return [
            value for name, part in parts if name not in ("GEOMETRIC_TOLERANCE", _PER_AREA) for value in part.values
        ]

    def _zone_form(self, zone: str) -> str:
        form = self._file.record(zone, "TOLERANCE_ZONE", inherited=4).refs(1)
        return self._file.record(form[0]).text(0).strip().lower() if form else ""

    def _modifiers(self, id: str, words: list[str], forms: set[str]) -> tuple[str, ...]:
        found = [_MODIFIER_NAMES.get(word, word.lower()) for word in words if not material_of([word])]
        found += [name for kind, name in _PARTS_AS_MODIFIERS.items() if kind in self._file.kinds(id)]
        found += ["projected"] if self._projected.intersection(self._zones.get(id, ())) else []
        found += ["spherical"] if forms & _SPHERICAL_ZONES else []
        return tuple(dict.fromkeys(found))

    def _per_length(self, id: str, part: Part) -> Decimal | None:
        if _PER_UNIT not in self._file.kinds(id):
            return None
        return self._length(self._file.record(id, _PER_UNIT, _COMMON_ATTRIBUTES).ref(0), part)

    def _length(self, id: str, part: Part) -> Decimal:
        measure = self._model.measure(id, part)
        if measure.unit.angular:
            raise Undecided(_NOT_A_LENGTH)
        return measure.value

    def _row(self, id: str) -> int:
        rows = {id}
        while (id := self._row_above.get(id, id)) not in rows:
            rows.add(id)
        return len(rows) - 1


def _listed(value: Value) -> tuple[Value, ...]:
    return value if isinstance(value, tuple) else (value,)


def _materials(datums: list[DatumReference]) -> tuple[Literal["M", "L"] | None, ...]:
    materials = tuple(datum.material for datum in datums)
    return materials if any(materials) else ()


def _zone_text(
    value: Decimal | None, diametral: bool, per: Decimal | None, material: str | None, modifiers: tuple[str, ...]
) -> str:
    sign = "SØ" if "spherical" in modifiers else "Ø" if diametral else ""
    figure = ("" if value is None else plain(value)) + (f"/{plain(per)}" if per else "")
    return sign + figure + SIGNS[material] + "".join(_SIGNED_MODIFIERS.get(name, "") for name in modifiers)
