"""Inventor's sheets.

Each annotation and each view is a block `*I<n>`, placed by an entity of Inventor's own type, which converters drop.
An annotation is in sheet coordinates. A view lies far off in model space, shown by an invisible viewport.
"""

import re
from bisect import bisect_left
from typing import NamedTuple

from drawcheck._readers.cad.affine import shift
from drawcheck._readers.cad.database import Block, Database, Record, handle_order
from drawcheck._readers.cad.decoding import INVENTOR_INSERT, Decoder
from drawcheck._readers.cad.entity import Entity
from drawcheck._readers.cad.viewports import projection, view_scale
from drawcheck._sheet import GroupKind
from drawcheck.model import Text

_SHEETS_GUESSED = Text(
    "the file does not say which sheet each Inventor annotation is on; check the original DWG to be sure",
    "в файле не указано, на каком листе находится каждое обозначение Inventor; надёжнее проверить исходный DWG",
)
_BLOCK_NAME = re.compile(r"\*I\d*", re.IGNORECASE)
_APPLICATION = "IDW_INSPOINT"
#: A view's viewport is created just before its block, with at most a dictionary between them.
_VIEWPORT_REACH = 3


class _Marker(NamedTuple):
    sheet: str
    viewport: Record


def restore_sheets(spaces: dict[str, list[Entity]], database: Database, decoder: Decoder) -> None:
    """Put Inventor's blocks where it prints them. The spaces go by the keys of their blocks."""
    blocks = {block: key for key, block in database.blocks.items() if _BLOCK_NAME.fullmatch(block.name)}
    if not blocks or not database.layouts:
        return
    markers = {
        handle_order(viewport.ref) + gap: _Marker(sheet, viewport)
        for sheet in spaces
        for viewport in decoder.viewports.get(sheet, ())
        if viewport.integer(60) and view_scale(viewport)
        for gap in range(1, _VIEWPORT_REACH + 1)
    }
    is_placed = any(decoder.blocks.get(entity.block) in blocks for space in spaces.values() for entity in space)
    if not is_placed and any(each.kind == "APPID" and each.name(2) == _APPLICATION for each in database.tables):
        _insert_again(blocks, markers, spaces, database, decoder)
    placed = [(sheet, entity) for sheet, space in spaces.items() for entity in space]
    for space in spaces.values():
        space.clear()
    for sheet, entity in placed:
        block = decoder.blocks.get(entity.block)
        if block and block in blocks:
            # So that a drawing and its converted copy name an annotation alike.
            entity.ref = block.ref
            if marker := markers.get(handle_order(block.ref)):
                sheet, entity.placement = marker.sheet, entity.placement.then(projection(marker.viewport))
        spaces[sheet].append(entity)


def _insert_again(
    blocks: dict[Block, str],
    markers: dict[int, _Marker],
    spaces: dict[str, list[Entity]],
    database: Database,
    decoder: Decoder,
) -> None:
    # A sheet is created before what is on it.
    sheets = sorted((handle_order(database.blocks[each.block].ref), each.block) for each in database.layouts)
    if len(sheets) > 1:
        database.remarks.append(_SHEETS_GUESSED)
    for block, key in blocks.items():
        order = handle_order(block.ref)
        entity = Entity(kind=GroupKind.BLOCK, block=key)
        sheet = sheets[max(bisect_left(sheets, (order,)) - 1, 0)][1]
        if marker := markers.get(order):
            entity.placement = shift(*marker.viewport.point(12))
        elif _is_view(key, decoder):
            entity = Entity(ref=block.ref, undecoded=INVENTOR_INSERT)
        spaces[sheet].append(entity)


def _is_view(key: str, decoder: Decoder) -> bool:
    """Only blocks, with no text in them."""
    entities = decoder.entities(key)
    has_text = any(inner.runs for entity in entities for inner in decoder.entities(entity.block))
    return bool(entities) and all(entity.block for entity in entities) and not has_text
