"""What can be wrong with one entity. It costs what depends on that entity, and not the whole file."""

from collections.abc import Iterable, Mapping
from graphlib import CycleError, TopologicalSorter

from drawcheck.model import Text, Unreadable

#: Of brackets in a record, and of entities that are defined through one another. Real files stay under 10.
MAX_DEPTH = 64

_MALFORMED = Text("entity {id} is malformed", "объект {id} записан с ошибкой")
_DANGLING = Text(
    "there is a reference to entity {id}, which is missing from the file",
    "есть ссылка на объект {id}, которого нет в файле",
)
_CYCLE = Text("entity {id} is part of a cycle of references", "объект {id} входит в цикл ссылок")
_TOO_DEEP = Text(
    "entity {id} is nested more than {limit} levels deep", "вложенность объекта {id} превышает {limit} уровня"
)


class Damaged(Unreadable):
    pass


def malformed(id: str) -> Damaged:
    return Damaged(_MALFORMED.format(id=id))


def dangling(id: str) -> Damaged:
    return Damaged(_DANGLING.format(id=id))


def _cycle(id: str) -> Damaged:
    return Damaged(_CYCLE.format(id=id))


def too_deep(id: str) -> Damaged:
    return Damaged(_TOO_DEEP.format(id=id, limit=MAX_DEPTH))


def descend(trail: tuple[str, ...], id: str) -> tuple[str, ...]:
    """One step further along a chain of references that must end."""
    if id in trail:
        raise _cycle(id)
    if len(trail) >= MAX_DEPTH:
        raise too_deep(trail[0])
    return (*trail, id)


def refuse_cycles(references: Mapping[str, Iterable[str]]) -> None:
    try:
        TopologicalSorter(references).prepare()
    except CycleError as error:
        raise _cycle(error.args[1][0]) from None
