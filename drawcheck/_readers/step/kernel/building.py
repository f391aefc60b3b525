"""Builds one part's solid in the kernel, in the part's own coordinates and with the file's face ids."""

import re
from io import BytesIO
from typing import NamedTuple

import cadquery
from OCP.STEPControl import STEPControl_Reader

from drawcheck._readers.step.damage import Damaged, refuse_cycles
from drawcheck._readers.step.kernel.quiet import quiet
from drawcheck._readers.step.part21 import Exchange
from drawcheck._readers.step.products import Part
from drawcheck.model import Text

_HEADER = (
    "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
    "FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));ENDSEC;DATA;"
)
_NAME = re.compile(r"\(\s*+(?:(?:'[^']*+')++|\$)\s*+,")
_ANY_ENTITY = 1
_NOT_BUILT = Text("CadQuery could not build the solid of {part}", "CadQuery не смог построить тело {part}")


class Solid(NamedTuple):
    shape: cadquery.Shape
    #: The kernel may split one of the file's faces in several.
    faces: list[tuple[str, cadquery.Face]]


def built(part: Part) -> Solid:
    """The kernel gets only the part's own entities, which are known to have no dangling reference or cycle."""
    file = part.brep.space.file
    ids = _needed(file, [*part.bodies, part.context])
    root = f"#{max(int(id[1:]) for id in ids) + 1}"
    lines = [_line(part, id) for id in ids]
    lines.append(f"{root}=SHAPE_REPRESENTATION('',({','.join(part.bodies)}),{part.context});")
    text = "\n".join((_HEADER, *lines, "ENDSEC;END-ISO-10303-21;"))
    reader = STEPControl_Reader()
    with quiet():
        reader.ReadStream("part", BytesIO(text.encode("ascii", "replace")))
        model = reader.Model()
        if not model or model.NbEntities() != len(lines) or not reader.TransferOne(len(lines)) or not reader.NbShapes():
            raise Damaged(_NOT_BUILT.format(part=part.name))
    shape, results = cadquery.Shape.cast(reader.OneShape()), reader.WS().TransferReader()
    sources = ((results.EntityFromShapeResult(face.wrapped, _ANY_ENTITY), face) for face in shape.Faces())
    return Solid(shape, [(source.Name().ToCString() if source else "", face) for source, face in sources])


def _line(part: Part, id: str) -> str:
    """A face is named by its id, which is how it is known again."""
    file = part.brep.space.file
    body = file.body(id).upper()
    if id in part.brep:
        body = _NAME.sub(f"('{id}',", body, count=1)
    return f"{id}={file.kind(id)}{body};"


def _needed(file: Exchange, roots: list[str]) -> list[str]:
    needs: dict[str, list[str]] = {}
    waiting = list(roots)
    while waiting:
        if (id := waiting.pop()) not in needs:
            needs[id] = file.references(id)
            waiting += needs[id]
    refuse_cycles(needs)
    return file.in_order(needs)
