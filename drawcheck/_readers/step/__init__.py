"""STEP: semantic PMI and hole patterns, one drawing for each part."""

from drawcheck._readers.reading import Reading, ReadOptions
from drawcheck._readers.step.drawings import drawings_of
from drawcheck._readers.step.model import Model
from drawcheck._readers.step.unpacking import unpacked

__all__ = ["read_solid", "read_step"]


def read_step(data: bytes, options: ReadOptions) -> Reading:
    model = Model(unpacked(data, options.max_bytes))
    drawings = drawings_of(model)
    if not any(part.brep.faces for part in model.products.parts) and not any(each.annotations for each in drawings):
        model.file.audit()
    if not options.pictures:
        return Reading("step", drawings)
    from drawcheck._readers.step.views import with_views

    return with_views(model.products.parts, drawings)


def read_solid(source: object, options: ReadOptions) -> Reading:
    """A CadQuery workplane, shape or assembly. It has no PMI, so it gives its hole patterns."""
    from drawcheck._readers.step.kernel.exporting import exported

    return read_step(exported(source), options)
