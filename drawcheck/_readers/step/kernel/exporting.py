"""A CadQuery object as STEP, so that one reader serves files and objects alike."""

from pathlib import Path
from tempfile import TemporaryDirectory

import cadquery

from drawcheck._readers.step.kernel.quiet import quiet
from drawcheck.model import Text, Unreadable

_NO_SOLID = Text("the CadQuery object holds no solid", "объект CadQuery не содержит твёрдого тела")


def exported(source: object) -> bytes:
    assembly = source if isinstance(source, cadquery.Assembly) else cadquery.Assembly(_solids(source), name="solid")
    with TemporaryDirectory() as folder, quiet():
        path = Path(folder, "solid.step")
        assembly.export(str(path), "STEP")
        return path.read_bytes()


def _solids(source: object) -> cadquery.Shape:
    """A workplane that ends on a selection of faces still means its solid."""
    shapes = source.vals() if isinstance(source, cadquery.Workplane) else [source]
    solids = [solid for shape in shapes if isinstance(shape, cadquery.Shape) for solid in shape.Solids()]
    if not solids and isinstance(source, cadquery.Workplane) and source.parent is not None:
        return _solids(source.parent)
    if not solids:
        raise Unreadable(_NO_SOLID)
    return solids[0] if len(solids) == 1 else cadquery.Compound.makeCompound(solids)
