"""The parts of a file, each with its name and its faces. A part is read once, however often an assembly places it."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field

from drawcheck._readers.step.brep import FACE_KINDS, Brep
from drawcheck._readers.step.damage import Damaged, refuse_cycles
from drawcheck._readers.step.part21 import Exchange
from drawcheck._readers.step.space import Space
from drawcheck._readers.step.units import Unit, Units

_SOLIDS = frozenset({"MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS", "FACETED_BREP"})
_MESHES = frozenset({"TESSELLATED_SOLID", "TESSELLATED_SHELL"})
BODIES = frozenset({*_SOLIDS, *_MESHES, "SHELL_BASED_SURFACE_MODEL"})
_DEFINITIONS = ("PRODUCT_DEFINITION", "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS")


@dataclass(eq=False)
class Part:
    #: Its PRODUCT_DEFINITION, or its representation where it has none.
    id: str
    #: Unique in the file.
    name: str
    brep: Brep
    #: Of its geometry. None if the file states none, and mm is assumed.
    unit: Unit | None = None
    is_assembly: bool = False
    #: Its exact bodies, and the context that gives their units.
    bodies: list[str] = field(default_factory=list)
    context: str = ""
    #: What is wrong with its bodies, if they could not be read.
    damage: list[Damaged] = field(default_factory=list)


class Products:
    def __init__(self, file: Exchange, units: Units) -> None:
        self._file = file
        self._units = units
        self._shapes = {shape: file.links(shape, 1)[0] for shape in file.all("PRODUCT_DEFINITION_SHAPE")}
        self._used = self._usages()
        self._taken: set[str] = set()
        self.parts = [self._part(id, self._name(id), held) for id, held in self._representations().items()]
        self.parts += self._orphans()
        self.parts = self.parts or [Part("#0", "", Brep(Space(file, 1.0), []))]
        self._by_id = {part.id: part for part in self.parts}
        _name_apart(self.parts)

    def owner(self, id: str) -> Part:
        """The part that a product definition, or its shape, belongs to. An occurrence belongs to its assembly."""
        id = self._shapes.get(id, id)
        if self._file.kind(id) == "NEXT_ASSEMBLY_USAGE_OCCURRENCE":
            id = self._file.links(id, 1)[0]
        return self._by_id.get(id, self.parts[0])

    def is_whole_part(self, id: str) -> bool:
        return id in self._shapes or id in self._by_id

    def _usages(self) -> dict[str, set[str]]:
        used = defaultdict(set)
        for usage in self._file.all("NEXT_ASSEMBLY_USAGE_OCCURRENCE"):
            record = self._file.record(usage, "PRODUCT_DEFINITION_RELATIONSHIP")
            self._file.kind(record.ref(4))
            used[record.ref(3)].add(record.ref(4))
        refuse_cycles({assembly: sorted(parts) for assembly, parts in used.items()})
        return used

    def _representations(self) -> dict[str, list[str]]:
        """For each product definition, the representations that hold its shape."""
        file = self._file
        held: dict[str, list[str]] = {id: [] for id in self._shapes.values() if file.kind(id) in _DEFINITIONS}
        for link in file.all("SHAPE_DEFINITION_REPRESENTATION"):
            shape, representation = file.links(link, 2)[:2]
            if self._shapes.get(shape) in held:
                held[self._shapes[shape]].append(representation)
        joined = defaultdict(list)
        # A complex one carries a transformation, and so places another part.
        for link in filter(file.kind, file.all("SHAPE_REPRESENTATION_RELATIONSHIP")):
            one, other = file.links(link, 2)[:2]
            joined[one].append(other)
            joined[other].append(one)
        seen = {id for ids in held.values() for id in ids}
        for ids in held.values():
            for id in ids:
                fresh = [other for other in dict.fromkeys(joined[id]) if other not in seen]
                seen.update(fresh)
                ids.extend(fresh)
        return held

    def _name(self, definition: str) -> str:
        formation = self._file.links(definition, 1)[0]
        product = self._file.record(self._file.links(formation, 1)[0], "PRODUCT")
        return " ".join((product.text(1).strip() or product.text(0)).split())

    def _orphans(self) -> list[Part]:
        """Bodies that no product claims, or that are in another unit than the rest of their product."""
        kinds = [kind for kind in self._file.kinds_present() if kind.endswith("SHAPE_REPRESENTATION")]
        parts = []
        for id in self._file.all(*kinds):
            if id in self._taken:
                continue
            # Loose triangles beside a product are its construction surfaces.
            if (part := self._part(id, "", [id])).brep.faces and (part.bodies or not self.parts):
                part.name = self._file.record(id, "REPRESENTATION").text(0).strip()
                parts.append(part)
        return parts

    def _part(self, id: str, name: str, representations: list[str]) -> Part:
        part = Part(id, name, Brep(Space(self._file, 1.0), []), is_assembly=id in self._used)
        held: dict[str, list[str]] = {}
        for representation in representations:
            try:
                held |= self._take_bodies(part, representation, first=not held)
            except Damaged as error:
                part.damage.append(error)
        # Triangles beside an exact body are only its picture.
        part.bodies = [body for body in held if self._file.kind(body) not in _MESHES]
        faces = dict.fromkeys(face for body in part.bodies or held for face in held[body])
        part.brep = Brep(Space(self._file, float(part.unit.size) if part.unit else 1.0), list(faces))
        return part

    def _take_bodies(self, part: Part, representation: str, first: bool) -> dict[str, list[str]]:
        """The faces of each body. The first bodies set the part's unit, and those in another are left."""
        *items, context = self._file.links(representation, 1)
        bodies = {item: self._faces(item) for item in items if item not in self._taken and self._is_body(item)}
        bodies = {body: faces for body, faces in bodies.items() if faces}
        if bodies and first:
            part.unit, part.context = self._units.of_context(context), context
        elif bodies and self._units.of_context(context) != part.unit:
            return {}
        self._taken.update(bodies, [representation])
        return bodies

    def _is_body(self, item: str) -> bool:
        return not BODIES.isdisjoint(self._file.kinds(item))

    def _faces(self, body: str) -> list[str]:
        """An open shell has no inside, so it has no holes. A void is not reached by any bolt."""
        file = self._file
        if file.kind(body) in _MESHES:
            items = file.links(body)
        elif _SOLIDS.isdisjoint(file.kinds(body)):
            items = [
                face for shell in file.links(body) if file.kind(shell) == "CLOSED_SHELL" for face in file.links(shell)
            ]
        else:
            items = file.links(file.record(body, "MANIFOLD_SOLID_BREP", inherited=1).ref(0))
        return [item for item in items if file.kind(item) in FACE_KINDS]


def _name_apart(parts: list[Part]) -> None:
    times = Counter(part.name for part in parts)
    for part in parts:
        if times[part.name] > 1 or not part.name:
            part.name = f"{part.name} {part.id}".strip()
