"""One reader per format, chosen by a file's content and imported only when needed."""

from drawcheck._readers.reading import Reading, ReadOptions
from drawcheck._sheet import Sheets
from drawcheck.model import Text, Unreadable

__all__ = ["ReadOptions", "Reading", "read", "read_object"]

_EMPTY = Text("the file is empty", "файл пуст")
_NOT_A_SOURCE = "expected a path, an ezdxf document or a CadQuery object, not {kind}"


def read(data: bytes, options: ReadOptions) -> Reading:
    """Raises `Unreadable` with the cause."""
    if not data or data.isspace():
        raise Unreadable(_EMPTY)
    match _format_of(data):
        case "dwg":
            from drawcheck._readers.dwg import read_dwg

            return _recognised("dwg", read_dwg(data, options))
        case "step":
            from drawcheck._readers.step import read_step

            return read_step(data, options)
        case "freecad":
            from drawcheck._readers.freecad import read_freecad

            return read_freecad(data, options)
        case "json":
            from drawcheck._readers.exchange import read_exchange

            return read_exchange(data, options)
        case _:
            from drawcheck._readers.dxf import read_dxf

            return _recognised("dxf", read_dxf(data, options))


def read_object(source: object, options: ReadOptions) -> Reading:
    """Read an ezdxf document or a CadQuery object, leaving it as it is."""
    libraries = {kind.__module__.partition(".")[0] for kind in type(source).__mro__}
    if "ezdxf" in libraries and hasattr(source, "modelspace"):
        from drawcheck._readers.dxf import read_document

        return _recognised("dxf", read_document(source, options))  # type: ignore[arg-type]
    if "cadquery" in libraries:
        from drawcheck._readers.step import read_solid

        return read_solid(source, options)
    raise TypeError(_NOT_A_SOURCE.format(kind=type(source).__name__))


def _format_of(data: bytes) -> str:
    # Dropping the NULs lets the same marks be found in UTF-16.
    head = data[:4096].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    if data.startswith((b"AC1", b"AC2")):
        return "dwg"
    if data.startswith(b"PK\x03\x04"):
        return "freecad" if b"Document.xml" in data else "step"
    if data.startswith(b"\x1f\x8b") or (b"ISO-10303-21" in head.upper() and not head[:1].isdigit()):
        return "step"
    return "json" if head.startswith(b"{") else "dxf"


def _recognised(format: str, sheets: Sheets) -> Reading:
    from drawcheck._recognition import recognise

    return Reading(format, (recognise(sheets),), sheets.sheets)
