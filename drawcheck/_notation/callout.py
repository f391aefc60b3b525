"""The whole text of one dimension or leader, with its lines parted by newlines."""

from msgspec.structs import replace

from drawcheck._notation.angle import parse_angle, parse_slope
from drawcheck._notation.qualifiers import Qualified, split_qualifiers
from drawcheck._notation.signs import as_printed, tidy
from drawcheck._notation.size import parse_size
from drawcheck._notation.thread import parse_thread
from drawcheck.model import Angle, Form, Size, Slope, Thread

Callout = Size | Angle | Slope | Thread
_LONGEST = 200


def parse_callout(text: str, angular: bool = False) -> Callout | None:
    """None unless all of the text is understood. `angular` says that it stands on an arc."""
    if len(text) > _LONGEST:
        return None
    around = split_qualifiers(" ".join(tidy(line) for line in text.splitlines()))
    printed = as_printed(text)
    value = around.value
    if slope := parse_slope(value):
        return replace(slope, text=printed, reference=around.reference)
    if thread := parse_thread(value):
        return replace(thread, text=printed, count=around.count, reference=around.reference, asterisks=around.asterisks)
    if not (dimension := parse_angle(value, angular) or _size(around)):
        return None
    return replace(
        dimension,
        text=printed,
        count=max(dimension.count, around.count),
        reference=around.reference,
        asterisks=around.asterisks,
        bound=around.bound,
    )


def _size(around: Qualified) -> Size | None:
    if not (size := parse_size(around.value)):
        return None
    is_bore = (around.counted == "holes" or around.recess) and size.form in (Form.DIAMETER, Form.LENGTH)
    return replace(size, counted=size.counted or around.counted, internal=True if is_bore else None)
