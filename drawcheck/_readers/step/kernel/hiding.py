"""Projects a solid with its hidden lines told from the visible ones."""

from collections.abc import Iterator

import cadquery
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.GCPnts import GCPnts_TangentialDeflection
from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt
from OCP.HLRAlgo import HLRAlgo_Projector
from OCP.HLRBRep import HLRBRep_Algo, HLRBRep_HLRToShape

from drawcheck._readers.step.kernel.building import Solid
from drawcheck._readers.step.kernel.quiet import quiet
from drawcheck._sheet import Pen, Stroke
from drawcheck.model import Point, Point3

#: In radians and in mm.
_BEND, _SAG = 0.15, 0.5


def projected(solid: Solid, right: Point3, towards: Point3) -> Iterator[Stroke]:
    algorithm = HLRBRep_Algo()
    algorithm.Add(solid.shape.wrapped)
    algorithm.Projector(HLRAlgo_Projector(gp_Ax2(gp_Pnt(), gp_Dir(*towards), gp_Dir(*right))))
    with quiet():
        algorithm.Update()
        algorithm.Hide()
    lines = HLRBRep_HLRToShape(algorithm)
    # The algorithm works on copies of the faces, which it keeps in the same order.
    copies = algorithm.DataStructure().FaceMap()
    kinds = (
        (Pen.HIDDEN, lines.HCompound),
        (Pen.HIDDEN, lines.OutLineHCompound),
        (Pen.THIN, lines.Rg1LineVCompound),
        (Pen.OUTLINE, lines.VCompound),
        (Pen.OUTLINE, lines.OutLineVCompound),
    )
    for pen, lines_of in kinds:
        for rank, (id, _) in enumerate(solid.faces[: copies.Extent()], 1):
            if not (compound := lines_of(copies.FindKey(rank))).IsNull():
                for edge in cadquery.Shape.cast(compound).Edges():
                    yield Stroke(points=_flattened(edge), ref=id, pen=pen)


def _flattened(edge: cadquery.Edge) -> tuple[Point, ...]:
    samples = GCPnts_TangentialDeflection(BRepAdaptor_Curve(edge.wrapped), _BEND, _SAG)
    return tuple(samples.Value(at).Coord()[:2] for at in range(1, samples.NbPoints() + 1))
