"""Proxy graphics: the picture that an add-on's own entity carries for programs that do not know it."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from drawcheck._readers.cad.database import Record, Tag, vector_tags

if TYPE_CHECKING:
    from ezdxf.entities.dxfgfx import DXFGraphic

#: The size of the graphics in bytes, in R2010 and before it.
_SIZE_CODES = (160, 92)
_HANDLE, _CHUNK = 5, 310


def proxy_graphics(record: Record) -> bytes | None:
    """None if the entity carries no picture."""
    start = record.codes.index(_CHUNK) if _CHUNK in record else 0
    if not start or record.codes[start - 1] not in _SIZE_CODES:
        return None
    stop = next((index for index in range(start, len(record.codes)) if record.codes[index] != _CHUNK), None)
    return bytes.fromhex("".join(record.values[start:stop]))


def proxy_records(graphics: bytes, ref: str, encoding: str) -> list[Record]:
    """The picture as plain entities, which all go by the handle of their owner."""
    from ezdxf.lldxf.const import DXF2018
    from ezdxf.proxygraphic import ProxyGraphic, ProxyGraphicError

    picture = ProxyGraphic(graphics, dxfversion=DXF2018)
    picture.encoding = encoding
    try:
        return [record for entity in picture.virtual_entities() for record in _records(entity, ref)]
    except ProxyGraphicError as error:
        raise ValueError(str(error)) from error


def _records(entity: Any, ref: str) -> Iterator[Record]:
    kind = entity.dxftype()
    if kind == "POLYLINE" and entity.is_poly_face_mesh:
        # A shell is how a filled arrowhead is sent.
        for face in entity.faces():
            yield _polygon([vertex.dxf.location for vertex in face[:-1]], ref)
    elif kind == "POLYLINE" and not entity.is_polygon_mesh:
        corners = [tag for point in entity.points_in_wcs() for tag in vector_tags(10, point)]
        yield Record.of("LWPOLYLINE", [(70, int(entity.is_closed)), *corners], ref)
    else:
        yield Record.of(kind, _tags(entity), ref)


def _polygon(corners: list[Any], ref: str) -> Record:
    return Record.of("HATCH", [(70, 1), (92, 2), *(tag for each in corners for tag in vector_tags(10, each))], ref)


def _tags(entity: "DXFGraphic") -> list[Tag]:
    from ezdxf.lldxf.tagwriter import TagCollector

    collector = TagCollector()
    entity.export_dxf(collector)
    return [(tag.code, tag.value) for tag in collector.tags if tag.code != _HANDLE]
