"""Edits a drawing's text where and as the file holds it, with none of drawcheck's own reading."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from ezdxf.document import Drawing

#: Formatting codes, whose digits and letters are not printed.
_CODE = re.compile(r"(\\[HWQACTcfFp][^;]*;|\\U\+\w{4}|%%\w|\\[PSX~]|<stack[^>]*>)")
_TEXT_KINDS = ("TEXT", "MTEXT", "TOLERANCE")
#: The attribute in which each kind of entity names its block.
_BLOCK_NAMES = {"DIMENSION": "geometry", "INSERT": "name", "BLOCK_RECORD": "name"}


@dataclass(frozen=True)
class Edit:
    entity: Any
    text: str


def text_of(entity: Any) -> str:
    kind = entity.dxftype()
    return str(entity.text if kind == "MTEXT" else entity.dxf.content if kind == "TOLERANCE" else entity.dxf.text)


def printed(entity: Any) -> str:
    return _CODE.sub("", text_of(entity)).replace("{", "").replace("}", "").strip()


def all_texts(document: Drawing) -> list[Any]:
    return [entity for block in document.blocks for entity in block if entity.dxftype() in _TEXT_KINDS]


def texts_under(document: Drawing, handles: list[str]) -> list[Any]:
    """The text entities that the handles name, or that are in the blocks that they name."""
    found: list[Any] = []
    for entity in filter(None, map(document.entitydb.get, handles)):
        attribute = _BLOCK_NAMES.get(entity.dxftype())
        members = document.blocks[entity.dxf.get(attribute)] if attribute else [entity]
        found += [each for each in members if each.dxftype() in _TEXT_KINDS]
    return list(dict.fromkeys(found))


def retyped(entities: list[Any], pattern: str, replacement: str) -> Edit | None:
    """The first printed match of a pattern, replaced."""
    for entity in entities:
        parts = _CODE.split(text_of(entity))
        for number in range(0, len(parts), 2):
            parts[number], count = re.subn(pattern, replacement, parts[number], count=1)
            if count:
                return Edit(entity, "".join(parts))
    return None


@contextmanager
def applied(edits: tuple[Edit, ...]) -> Iterator[None]:
    """In memory only, and undone afterwards."""
    originals = [Edit(edit.entity, text_of(edit.entity)) for edit in edits]
    for edit in edits:
        _write(edit)
    try:
        yield
    finally:
        for edit in originals:
            _write(edit)


def _write(edit: Edit) -> None:
    if edit.entity.dxftype() == "MTEXT":
        edit.entity.text = edit.text
    else:
        edit.entity.dxf.set("content" if edit.entity.dxftype() == "TOLERANCE" else "text", edit.text)
