"""Lists the PMI that a file has but that cannot be read as values: drawn annotations, unknown kinds, loose links."""

from collections import defaultdict
from collections.abc import Iterator

from drawcheck._readers.step.damage import dangling
from drawcheck._readers.step.features import RELATIONSHIPS, USAGES
from drawcheck._readers.step.model import Model
from drawcheck._readers.step.part21 import Exchange
from drawcheck._readers.step.products import Part
from drawcheck.model import Text

_ASSOCIATIONS = ("DRAUGHTING_MODEL_ITEM_ASSOCIATION", "DRAUGHTING_MODEL_ITEM_ASSOCIATION_WITH_PLACEHOLDER")
_DRAWN = (
    "ANNOTATION_OCCURRENCE",
    "ANNOTATION_CURVE_OCCURRENCE",
    "ANNOTATION_TEXT_OCCURRENCE",
    "TESSELLATED_ANNOTATION_OCCURRENCE",
)
_NOT_SUPPORTED = {
    "SURFACE_TEXTURE_REPRESENTATION": "roughness",
    "THREAD": "thread",
    "BASIC_ROUND_HOLE": "size",
    "COUNTERBORE_HOLE_DEFINITION": "size",
    "COUNTERSINK_HOLE_DEFINITION": "size",
    "DEFAULT_TOLERANCE_TABLE": "general_tolerance",
}
_NAMES_SHOWN = 8

_ONLY_DRAWN = Text(
    "annotations that are only drawn, with no values behind them: {count}. Export AP242 with semantic PMI",
    "аннотации, переданные только графикой, без значений: {count}. Экспортируйте AP242 с семантическими PMI",
)
_NOT_KNOWN = Text("entities of the kind {kind} are not read: {count}", "объекты вида {kind} не читаются: {count}")


def list_leftovers(model: Model, read: set[str]) -> None:
    """`read` has every entity that an annotation, a note or an unread item came from."""
    file = model.file
    for kind, resembles in _NOT_SUPPORTED.items():
        if ids := file.all(kind):
            model.not_read(model.likely_part(ids[0]), ids[0], _NOT_KNOWN.format(kind=kind, count=len(ids)), resembles)
    _list_loose_links(model)
    _list_drawn(model, read)


def _list_loose_links(model: Model) -> None:
    """These point back at what they belong to, so no annotation would ever come upon their damage."""
    file = model.file
    owners = [(id, file.links(id)[:1]) for id in file.all(*USAGES, *RELATIONSHIPS, "PROJECTED_ZONE_DEFINITION")]
    owners += [(id, file.links(id)) for id in file.all("TOLERANCE_ZONE")]
    for id, missing in ((id, owner) for id, links in owners for owner in links if owner not in file):
        model.lost(id, dangling(missing))


def _list_drawn(model: Model, read: set[str]) -> None:
    file = model.file
    shown = defaultdict(list)
    for association in file.all(*_ASSOCIATIONS):
        subject, *items = file.links(association, 1)
        for item in items[1:]:
            shown[item].append(subject)
    by_part: dict[Part, list[str]] = defaultdict(list)
    for id in _drawn(file):
        subjects = shown.get(id, [])
        if read.isdisjoint(subjects):
            by_part[model.likely_part(subjects[0]) if subjects else model.products.parts[0]].append(id)
    for part, ids in by_part.items():
        names = dict.fromkeys(filter(None, map(file.name, ids[:_NAMES_SHOWN])))
        text = "; ".join(names) + ("; …" if names and ids[_NAMES_SHOWN:] else "")
        model.not_read(part, ids[0], _ONLY_DRAWN.format(count=len(ids)), text=text)


def _drawn(file: Exchange) -> Iterator[str]:
    """Each callout, and each occurrence that is in none."""
    callouts = file.all("DRAUGHTING_CALLOUT")
    inside = {id for callout in callouts for id in file.references(callout)}
    yield from callouts
    yield from (id for id in file.all(*_DRAWN) if id not in inside)
