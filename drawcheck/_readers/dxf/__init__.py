"""DXF, R12 to R2018, as text or binary."""

from typing import TYPE_CHECKING

from drawcheck._readers.cad.limits import check_size
from drawcheck._readers.cad.sheets import sheets_of
from drawcheck._readers.dxf.contents import database_of
from drawcheck._readers.dxf.source import text_of
from drawcheck._readers.reading import ReadOptions
from drawcheck._sheet import Sheets

if TYPE_CHECKING:
    from ezdxf.document import Drawing


def read_dxf(data: bytes, options: ReadOptions) -> Sheets:
    check_size(data, options)
    text, encoding, remarks = text_of(data, options.encoding)
    database = database_of(text)
    database.code_page = database.code_page if encoding == "ascii" else encoding
    database.remarks += remarks
    return sheets_of(database, options)


def read_document(document: "Drawing", options: ReadOptions) -> Sheets:
    from drawcheck._readers.dxf.document import as_dxf

    return read_dxf(as_dxf(document), options)
