"""Follows a shape aspect, which is what an annotation points at, to the geometry and the part that it stands for."""

from collections import defaultdict
from collections.abc import Iterable

from msgspec import Struct

from drawcheck._readers.step.brep import FACE_KINDS
from drawcheck._readers.step.damage import descend
from drawcheck._readers.step.part21 import Exchange
from drawcheck._readers.step.products import BODIES, Part, Products

SIZES = (
    "DIMENSIONAL_SIZE",
    "DIMENSIONAL_SIZE_WITH_PATH",
    "DIMENSIONAL_SIZE_WITH_DATUM_FEATURE",
    "DIRECTED_DIMENSIONAL_SIZE",
    "ANGULAR_SIZE",
)
LOCATIONS = (
    "DIMENSIONAL_LOCATION",
    "DIMENSIONAL_LOCATION_WITH_PATH",
    "DIMENSIONAL_LOCATION_WITH_DATUM_FEATURE",
    "DIRECTED_DIMENSIONAL_LOCATION",
    "ANGULAR_LOCATION",
    "DIRECTED_ANGULAR_LOCATION",
)
DATUMS = ("DATUM", "COMMON_DATUM")
USAGES = ("GEOMETRIC_ITEM_SPECIFIC_USAGE", "ITEM_IDENTIFIED_REPRESENTATION_USAGE")
RELATIONSHIPS = (
    "SHAPE_ASPECT_RELATIONSHIP",
    "SHAPE_ASPECT_DERIVING_RELATIONSHIP",
    "FEATURE_FOR_DATUM_TARGET_RELATIONSHIP",
)
#: A datum feature has four attributes of its own, and a simple entity lists them before the dimension's.
_AS_DATUM_FEATURE = 4


class Feature(Struct, frozen=True):
    faces: tuple[str, ...] = ()
    edges: tuple[str, ...] = ()
    #: Construction curves, points and the like.
    others: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.faces or self.edges or self.others)


def united(features: Iterable[Feature]) -> Feature:
    features = list(features)
    if len(features) == 1:
        return features[0]
    return Feature(
        tuple(dict.fromkeys(id for feature in features for id in feature.faces)),
        tuple(dict.fromkeys(id for feature in features for id in feature.edges)),
        tuple(dict.fromkeys(id for feature in features for id in feature.others)),
    )


class Features:
    def __init__(self, file: Exchange, products: Products) -> None:
        self._file = file
        self._products = products
        self._found: dict[str, Feature] = {}
        self._items: dict[str, list[str]] = defaultdict(list)
        self._members: dict[str, list[str]] = defaultdict(list)
        #: For each datum, the datum features and targets that establish it.
        self.establishing: dict[str, list[str]] = defaultdict(list)
        for usage in file.all(*USAGES):
            aspect, _, *items = file.links(usage, 2)
            self._items[aspect] += items
        datums, dimensions = set(file.all(*DATUMS)), set(file.all(*LOCATIONS))
        for relationship in file.all(*RELATIONSHIPS):
            if relationship not in dimensions:
                self._relate(datums, *file.links(relationship, 2)[:2])

    def of(self, aspect: str, trail: tuple[str, ...] = ()) -> Feature:
        if aspect not in self._found:
            self._file.kind(aspect)
            members = [*self._members.get(aspect, ()), *(end for end in self.ends(aspect) if end != aspect)]
            features = [self._own(aspect)] if aspect in self._items or not members else []
            if members:
                trail = descend(trail, aspect)
                features += [self.of(member, trail) for member in members]
            self._found[aspect] = united(features)
        return self._found[aspect]

    def ends(self, dimension: str) -> list[str]:
        """The one aspect that a size is of, or the two that a location is between. None for any other entity."""
        kinds = self._file.kinds(dimension)
        inherited = _AS_DATUM_FEATURE if self._file.kind(dimension).endswith("_WITH_DATUM_FEATURE") else 0
        if any(kind in SIZES for kind in kinds):
            return [self._file.record(dimension, "DIMENSIONAL_SIZE", inherited).ref(0)]
        if any(kind in LOCATIONS for kind in kinds):
            record = self._file.record(dimension, "SHAPE_ASPECT_RELATIONSHIP", inherited)
            return [record.ref(2), record.ref(3)]
        return []

    def part(self, aspect: str) -> Part:
        if len(self._products.parts) == 1:
            return self._products.parts[0]
        trail: tuple[str, ...] = ()
        while (ends := self.ends(aspect)) and ends[0] != aspect:
            trail, aspect = descend(trail, aspect), ends[0]
        if not self._products.is_whole_part(aspect):
            aspect = self._file.record(aspect, "SHAPE_ASPECT").ref(2)
        return self._products.owner(aspect)

    def _relate(self, datums: set[str], relating: str, related: str) -> None:
        if related in datums:
            self.establishing[related].append(relating)
        elif relating in datums:
            self.establishing[relating].append(related)
        elif relating != related:
            self._members[relating].append(related)

    def _own(self, aspect: str) -> Feature:
        faces, edges, others = [], [], []
        for item in self._items.get(aspect, ()):
            kind = self._file.kind(item)
            if kind in FACE_KINDS:
                faces.append(item)
            elif kind == "EDGE_CURVE":
                edges.append(item)
            elif kind == "ORIENTED_EDGE":
                edges += self._file.links(item)[-1:]
            elif kind not in BODIES:
                others.append(item)
        return Feature(tuple(faces), tuple(edges), tuple(others))
