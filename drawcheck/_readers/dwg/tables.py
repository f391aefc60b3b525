"""A DWG's layers, linetypes and styles as records."""

from collections.abc import Iterator
from contextlib import suppress

from drawcheck._readers.cad.database import Record, Tag
from drawcheck._readers.cad.dimension_styles import Dim
from drawcheck._readers.dwg.index import DAMAGED_BITS, Index, key_of


def table_records(index: Index) -> Iterator[Record]:
    for layer in index.document.layers:
        state = [(70, int(layer.frozen)), (62, 7 if layer.on else -7), (290, int(layer.plot))]
        tags: list[Tag] = [(2, layer.name), (6, layer.linetype), (370, layer.lineweight), *state]
        yield Record.of("LAYER", tags, f"{layer.handle:X}")
    for name, linetype in index.document.linetypes().items():
        yield Record.of("LTYPE", [(2, name), *((49, dash) for dash in linetype["dashes"])])
    for handle, style in index.text_styles.items():
        tags = [(2, style["name"]), (3, style["font"]), (40, style["height"]), (41, style["width"])]
        yield Record.of("STYLE", [*tags, *index.extended_data(handle)], f"{handle:X}")
    for handle, style in index.dimension_styles.items():
        tags = [(Dim.SCALE, style["dimscale"]), (Dim.ASZ, style["dimasz"]), (Dim.TXT, style["dimtxt"])]
        tags += [(Dim.TXSTY, f"{each:X}") for each in index.references.get(handle, ()) if each in index.text_styles]
        yield Record.of("DIMSTYLE", [(2, key_of(handle)), *tags, (Dim.LFAC, _linear_factor(handle, index))])


def _linear_factor(handle: int, index: Index) -> float:
    """Zero if it is not known. The text height stands just before it, and proves that the reading is in step."""
    with suppress(*DAMAGED_BITS):
        height, factor = index.bits(handle).text_height_and_factor()
        if height == index.dimension_styles[handle]["dimtxt"]:
            return factor
    return 0.0
