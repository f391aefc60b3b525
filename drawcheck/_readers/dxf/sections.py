"""Splits DXF text into records, and parses only those that are asked for.

ezdxf's loader builds every entity and object of a file, which alone takes longer than a whole check may.
"""

import re
from collections.abc import Iterable, Iterator
from functools import partial
from typing import NamedTuple

from drawcheck._readers.cad.database import MODEL_SPACE, PAPER_SPACE, Block, Database, Layout, Record, Tag, handle_order
from drawcheck._readers.cad.escapes import unescaped
from drawcheck._readers.dxf.source import CUT_OFF
from drawcheck.model import Unreadable

#: A value of 0 is followed by a group code, and only the group code 0 is followed by a name.
_RECORD_START = re.compile(r"\n[ \t]*0[ \t]*\n[ \t]*((?:[A-Za-z_]|3[Dd])[\w$-]*)[^\n]*")
_GROUP_CODE = re.compile(r"\s*-?\d{1,4}\s*")
_TABLE_ENTRIES = {"LAYER", "LTYPE", "STYLE", "DIMSTYLE", "APPID", "BLOCK_RECORD"}
_FOLLOWERS = {"VERTEX": "POLYLINE", "ATTRIB": "INSERT"}
_NOT_NUMBERED = {"SECTION", "ENDSEC", "TABLE", "ENDTAB"}
#: Where ezdxf starts to number the records of a file that has no handles, so that both name them alike.
_FIRST_HANDLE = 0x100
_EXTERNAL = 4


class _Raw(NamedTuple):
    kind: str
    body: str
    #: Its place in the file, which names it if it has no handle.
    number: int


def database_of(text: str) -> Database:
    header, sections = _sections(text)
    database = Database(header=header)
    first = _first_free_handle(header)
    entries = [_parsed(raw, first) for raw in sections.get("TABLES", ()) if raw.kind in _TABLE_ENTRIES]
    database.tables = [entry for entry in entries if entry.kind != "BLOCK_RECORD"]
    handles = {entry.name(2): entry.ref for entry in entries if entry.kind == "BLOCK_RECORD"}

    contents = {MODEL_SPACE: [], PAPER_SPACE: []}  # type: dict[str, list[_Raw]]
    heads = {key: Record("BLOCK", [2], [key]) for key in contents}
    for head, members in _blocks(sections.get("BLOCKS", ()), first):
        key = re.sub(r"^\$(?=(MODEL|PAPER)_SPACE)", "*", head.name(2))
        heads[key], contents[key] = head, members
    for space, raw in _by_space(sections.get("ENTITIES", ())):
        contents[space].append(raw)
    for key, head in heads.items():
        records = partial(_records, contents[key], first)
        external = bool(head.integer(70) & _EXTERNAL)
        database.blocks[key] = Block(
            unescaped(head.text(2)), handles.get(key, head.ref), records, head.point(), external
        )
    layouts = [_parsed(raw, first) for raw in sections.get("OBJECTS", ()) if raw.kind == "LAYOUT"]
    database.layouts = _layouts(layouts, database.blocks)
    return database


def _sections(text: str) -> tuple[dict[str, str], dict[str, list[_Raw]]]:
    _, *pieces = _RECORD_START.split("\n" + text)
    header: dict[str, str] = {}
    sections: dict[str, list[_Raw]] = {}
    section: list[_Raw] = []
    number = 0
    for kind, body in zip(map(str.upper, pieces[::2]), pieces[1::2], strict=True):
        if kind == "EOF":
            return header, sections
        if kind == "SECTION":
            record = _parsed(_Raw(kind, body, 0), 0)
            section = sections.setdefault(record.name(2), [])
            names = zip(record.tags(), record.values[1:], strict=False)
            header |= {name.strip().upper(): value for (code, name), value in names if code == 9}
        elif kind not in _NOT_NUMBERED:
            section.append(_Raw(kind, body, number))
            number += 1
    raise Unreadable(CUT_OFF)


def _first_free_handle(header: dict[str, str]) -> int:
    return max(handle_order(header.get("$HANDSEED", "").strip()), _FIRST_HANDLE)


def _blocks(section: Iterable[_Raw], first: int) -> Iterator[tuple[Record, list[_Raw]]]:
    members: list[_Raw] = []
    for raw in section:
        if raw.kind == "BLOCK":
            members = []
            yield _parsed(raw, first), members
        elif raw.kind != "ENDBLK":
            members.append(raw)


_IN_PAPER_SPACE = re.compile(r"(?:\n[^\n]*\n[^\n]*){0,16}?\n *67 *\n *1 *(?:\n|$)")


def _by_space(section: Iterable[_Raw]) -> Iterator[tuple[str, _Raw]]:
    space = MODEL_SPACE
    for raw in section:
        if raw.kind not in _FOLLOWERS:
            space = PAPER_SPACE if _IN_PAPER_SPACE.match(raw.body) else MODEL_SPACE
        yield space, raw


def _layouts(records: list[Record], blocks: dict[str, Block]) -> list[Layout]:
    """Every paper-space block is a sheet, even if no LAYOUT names it."""
    # The plot settings come first and use the same codes.
    own = [record.split(100)[-1] if 100 in record else record for record in records]
    tabs = {each.name(330): (each.integer(71), unescaped(each.text(1))) for each in own}
    keys = [key for key in blocks if re.fullmatch(r"\*PAPER_SPACE\d*", key)]
    found = [(*tabs.get(blocks[key].ref, (len(tabs) + n, f"Layout{n}")), key) for n, key in enumerate(keys, 1)]
    return [Layout(name, key) for _, name, key in sorted(found)]


def _records(members: list[_Raw], first: int) -> Iterator[Record]:
    owner = None
    for raw in members:
        record = _parsed(raw, first)
        if owner and _FOLLOWERS.get(raw.kind) == owner.kind:
            owner.followers.append(record)
            continue
        if owner:
            yield owner
        owner = record
    if owner:
        yield owner


def _parsed(raw: _Raw, first: int) -> Record:
    lines = raw.body.split("\n")
    ref = f"{first + raw.number:X}"
    try:
        return Record(raw.kind, list(map(int, lines[1::2])), lines[2::2], ref)
    except ValueError:
        return Record.of(raw.kind, _mended(lines[1:]), ref)


def _mended(lines: list[str]) -> list[Tag]:
    """Some converters leave a text's own line breaks in its value."""
    tags: list[Tag] = []
    rest = iter(lines)
    for line in rest:
        if _GROUP_CODE.fullmatch(line):
            tags.append((int(line), next(rest, "")))
        elif tags and line.strip():
            tags[-1] = tags[-1][0], f"{tags[-1][1]}\n{line}"
    return tags
