"""Fills a database from a DWG file."""

import struct
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from functools import partial

from ezdwg import Document, raw

from drawcheck._readers.cad.database import MODEL_SPACE, Block, Database, Layout, Record, Tag, by_handle
from drawcheck._readers.cad.decoding import INVENTOR_INSERT
from drawcheck._readers.cad.styles import Dim
from drawcheck._readers.dwg.bits import ObjectBits
from drawcheck._readers.dwg.entities import DECODED_TYPES, Values, entity_tags

_PAPER_MODE, _MODEL_MODE = 1, 2
#: Entities that only complete another one, and meshes, which are no part of a flat view.
_NOT_ON_THEIR_OWN = ("BLOCK", "ENDBLK", "SEQEND", "VERTEX", "POLYLINE_PFACE", "POLYLINE_MESH")
_STYLED = ("DIMENSION", "TOLERANCE", "LEADER")
_DAMAGED_BITS = (EOFError, IndexError, ValueError, struct.error)


def database_of(document: Document) -> Database:
    return _Contents(document).database()


class _Contents:
    def __init__(self, document: Document) -> None:
        self._document, self._path = document, document.path
        headers = raw.list_object_headers_with_type(self._path)
        self._entity_types = {row[0]: row[4] for row in headers if row[5] != "O"}
        self._layers = dict(raw.decode_layer_names(self._path))
        self._text_styles = {
            row["handle"]: row for row in raw.decode_write_tables(self._path) if row["kind"] == "STYLE"
        }
        self._dimension_styles = {row[0]: row for row in raw.decode_dimstyles(self._path)}
        self._blocks = {row["handle"]: row for row in raw.decode_write_blocks(self._path)}
        self._placements = {handle: (mode, owner) for handle, mode, owner in raw.decode_entity_placements(self._path)}
        self._inserted = {row[0]: row[2] for row in raw.decode_insert_write_properties(self._path)}
        self._layouts = document.layouts()
        self._decoded = {entity.handle: entity for entity in document.entities().query(DECODED_TYPES)}
        if not self._blocks:
            raise ValueError("no block table")
        wanted = [
            handle
            for handle, kind in self._entity_types.items()
            if not kind.startswith((*_NOT_ON_THEIR_OWN, "OLE", "POINT"))
            and (handle not in self._decoded or self._decoded[handle].dxftype in _STYLED)
        ]
        rows = raw.read_object_records_by_handle(self._path, [*wanted, *self._text_styles, *self._dimension_styles])
        self._bytes = {row[0]: bytes(row[4]) for row in rows}
        self._references = dict(raw.decode_object_handle_stream_refs(self._path, [*wanted, *self._dimension_styles]))

    def database(self) -> Database:
        database = Database(tables=list(self._tables()), header={"$INSUNITS": self._document.insunits or 0})
        model, paper = self._space(model=True), self._space(model=False)
        members = self._members({_MODEL_MODE: model, _PAPER_MODE: paper})
        names = dict(raw.decode_block_header_names(self._path))
        for handle, row in self._blocks.items():
            key = MODEL_SPACE if handle == model else _key(handle)
            name = names.get(handle, row["name"])
            database.blocks[key] = Block(name, f"{handle:X}", partial(iter, members[handle]), row["base_point"][:2])
        sheets = {name: each["block_record_handle"] for name, each in self._layouts.items() if not each["model"]}
        found = (sheets or {"Layout1": paper}).items()
        database.layouts = [Layout(name, _key(handle)) for name, handle in found if _key(handle) in database.blocks]
        return database

    def _space(self, model: bool) -> int:
        """The block record of model space, or of the current layout."""
        layouts = [each for each in self._layouts.values() if each["model" if model else "active"]]
        name = "*MODEL_SPACE" if model else "*PAPER_SPACE"
        named = (handle for handle, row in self._blocks.items() if row["name"].upper() == name)
        return int(layouts[0]["block_record_handle"] if layouts else next(named, 0))

    def _members(self, spaces: dict[int, int]) -> dict[int, list[Record]]:
        records = {
            handle: self._record(handle)
            for handle, kind in sorted(self._entity_types.items())
            if not kind.startswith(_NOT_ON_THEIR_OWN)
        }
        members = defaultdict(list)
        for handle, record in records.items():
            mode, owner = self._placements.get(handle, (_MODEL_MODE, 0))
            if record.kind == "ATTRIB":
                owner = self._decoded[handle].dxf.get("owner_handle") or owner if handle in self._decoded else owner
            if record.kind == "ATTRIB" and owner in records:
                records[owner].followers.append(record)
            else:
                members[spaces.get(mode, owner if owner in self._blocks else spaces[_MODEL_MODE])].append(record)
        return members

    def _record(self, handle: int) -> Record:
        if entity := self._decoded.get(handle):
            kind, tags = entity_tags(entity.dxftype, entity.dxf)
            tags += self._names(handle, entity.dxf)
            # Too little of its style is known to print a dimension that has no block.
            is_decoded = kind != "DIMENSION" or entity.dxf.get("anonymous_block_handle") in self._blocks
        else:
            kind, tags = self._entity_types[handle], list(self._own_bits(handle))
            is_decoded = kind not in DECODED_TYPES
        # Under its own name it would pass for an entity whose values are all zero.
        kind = kind if is_decoded else f"{kind} (DWG)"
        is_on_paper = self._placements.get(handle, (0, 0))[0] == _PAPER_MODE
        return Record.of(kind, [(67, int(is_on_paper)), *tags], f"{handle:X}")

    def _names(self, handle: int, values: Values) -> Iterator[Tag]:
        yield 8, self._layers.get(values.get("layer_handle", 0))
        if style := self._text_styles.get(values.get("style_handle")):
            yield 7, style["name"]
        if block := values.get("anonymous_block_handle") or self._inserted.get(handle):
            yield 2, _key(block)
        if handle in self._references:
            styles = (each for each in (values.get("dimstyle_handle"), *self._references[handle]))
            yield 3, next((_key(each) for each in styles if each in self._dimension_styles), None)
            yield from self._extended_data(handle)

    def _own_bits(self, handle: int) -> Iterator[Tag]:
        """Of an entity that ezdwg does not decode: the block that it shows, or else its proxy graphics."""
        kind, references = self._entity_types[handle], self._references.get(handle, [])
        owner = self._placements.get(handle, (0, 0))[1]
        yield 8, next((self._layers[each] for each in references if each in self._layers), None)
        block = next((_key(each) for each in references if each in self._blocks and each != owner), None)
        if kind.endswith("_DIMENSION"):
            yield 2, block
        with suppress(KeyError, *_DAMAGED_BITS):
            bits = ObjectBits(self._bytes[handle], self._document.version)
            graphics = bits.graphics()
            if block and kind in (INVENTOR_INSERT, "ACAD_TABLE"):
                yield from [*bits.insertion(), (2, block)]
            if graphics:
                yield from [(160, len(graphics)), (310, graphics.hex())]

    def _tables(self) -> Iterator[Record]:
        for layer in self._document.layers:
            state = [(70, int(layer.frozen)), (62, 7 if layer.on else -7), (290, int(layer.plot))]
            tags = [(2, layer.name), (6, layer.linetype), (370, layer.lineweight), *state]
            yield Record.of("LAYER", tags, f"{layer.handle:X}")
        for name, linetype in self._document.linetypes().items():
            yield Record.of("LTYPE", [(2, name), *((49, dash) for dash in linetype["dashes"])])
        for handle, style in self._text_styles.items():
            tags = [(2, style["name"]), (3, style["font"]), (40, style["height"]), (41, style["width"])]
            yield Record.of("STYLE", [*tags, *self._extended_data(handle)], f"{handle:X}")
        for handle, _, scale, arrow, height in self._dimension_styles.values():
            sizes: list[Tag] = [(Dim.SCALE, scale), (Dim.ASZ, arrow), (Dim.TXT, height)]
            sizes += [
                (Dim.TXSTY, f"{each:X}") for each in self._references.get(handle, ()) if each in self._text_styles
            ]
            yield Record.of("DIMSTYLE", [(2, _key(handle)), *sizes, (Dim.LFAC, self._linear_factor(handle, height))])

    def _linear_factor(self, handle: int, text_height: float) -> float:
        """Zero if it is not known. The text height stands just before it, and proves that the reading is in step."""
        with suppress(KeyError, *_DAMAGED_BITS):
            height, factor = ObjectBits(self._bytes[handle], self._document.version).text_height_and_factor()
            if height == text_height:
                return factor
        return 0.0

    def _extended_data(self, handle: int) -> list[Tag]:
        with suppress(KeyError, *_DAMAGED_BITS):
            return ObjectBits(self._bytes[handle], self._document.version).extended_data()
        return []


def _key(handle: int) -> str:
    return by_handle(f"{handle:X}")
