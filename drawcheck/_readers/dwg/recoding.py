"""Puts right the text of a DWG before R2007, which ezdwg decodes by whatever code page the header declares."""

from collections.abc import Iterator
from dataclasses import replace

from ezdwg import WRITE_CODEPAGES

from drawcheck._readers.cad.code_pages import choose_encoding
from drawcheck._readers.cad.database import Database, Record

_FIRST_UNICODE_VERSION = b"AC1021"
_CODE_PAGE_OFFSET = 0x13
#: By the header's number for them.
_CODE_PAGES = {number: name for name, number in WRITE_CODEPAGES} | {27: "cp866", 31: "gbk"}


def recoded(database: Database, data: bytes, override: str | None) -> Database:
    if data[:6] >= _FIRST_UNICODE_VERSION:
        return database
    declared = database.code_page = _CODE_PAGES.get(data[_CODE_PAGE_OFFSET], "cp1252")
    records = list(_records(database))
    texts = [value for record in records for value in record.values if isinstance(value, str) and not value.isascii()]
    found, remarks = choose_encoding(_stored("\n".join(texts), declared), declared, override)
    database.remarks += remarks
    if found in (declared, "ascii"):
        return database

    def read_again(text: str) -> str:
        return _stored(text, declared).decode(found, "replace")

    database.code_page = found
    for record in records:
        record.map_text(read_again)
    database.layouts = [replace(layout, name=read_again(layout.name)) for layout in database.layouts]
    return database


def _stored(text: str, encoding: str) -> bytes:
    """Windows maps a byte that its code page leaves out to the control character of the same number."""
    return b"".join(
        bytes([ord(letter)]) if "\x80" <= letter <= "\x9f" else letter.encode(encoding, "ignore") or _escape(letter)
        for letter in text
    )


def _escape(letter: str) -> bytes:
    return b"\\U+%04X" % ord(letter)


def _records(database: Database) -> Iterator[Record]:
    yield from database.tables
    for block in database.blocks.values():
        for record in block.records():
            yield from (record, *record.followers)
