"""Pass and fail cases for the rules on threads."""

from functools import partial

from drawcheck.model import Convention, GeneralTolerance, Note, Purpose
from drawcheck.pack.cases import case, size, thread

pitch = partial(case, "thread-pitch-unknown")
valid = partial(case, "thread-class-invalid")
classed = partial(case, "thread-class-missing")
in_latin = partial(case, "class-letters-cyrillic")

CASES = [
    pitch("pass", "coarse, left out", thread("M10")),
    pitch("pass", "coarse, written", thread("M12×1,75")),
    pitch("pass", "fine", thread("M10×1,25"), thread("M10×0,5"), thread("M25×1,5"), thread("M72×6")),
    pitch("warning", "coarser than coarse", thread("M10×1,75"), says="nearest: 1.5"),
    pitch("warning", "no thread has it", thread("M10×1,3"), says="1.25, 1.5"),
    pitch("warning", "another diameter's coarse pitch", thread("M20×1,75"), says="1.5, 2"),
    pitch("warning", "1.25 on a large diameter", thread("M30×1,25")),
    pitch("warning", "a diameter with no coarse pitch", thread("M25"), says="M24 or M27"),
    pitch("pass", "two starts", thread("M24×3(P1,5)")),
    pitch("unjudged", "under M1", thread("M0,8")),
    pitch("pass", "trapezoidal", thread("Tr40×7")),
    pitch("warning", "trapezoidal, off the series", thread("Tr40×11"), says="10, 12"),
    pitch("warning", "trapezoidal, with none", thread("Tr40")),
    valid("pass", "plain classes", thread("M10-6H"), thread("M10-8g"), thread("M10-4h")),
    valid("pass", "two diameters", thread("M10-5g6g"), thread("M10-4H5H")),
    valid("pass", "a fit", thread("M10-7H/8g")),
    valid("pass", "interference and transition", thread("M12-2H5C/2r"), thread("M12-5H6H/4j")),
    valid("pass", "other profiles", thread("Tr40×7-8c"), thread("S80×10-7AZ/7h")),
    valid("error", "a plain size's class", thread("M10-H7"), says=": 7H"),
    valid("error", "half of a fit", thread("M20×1,5-7H/g8"), says="7H/8g"),
    valid("error", "external over internal", thread("M10-6g/6H"), says="6H/6g"),
    valid("error", "two internal classes", thread("M10-6H/6G"), says="6H/6g"),
    valid("warning", "under the finest grade", thread("M10-1H"), says="nearest is 4H"),
    valid("warning", "over the coarsest", thread("M10-12H"), says="nearest is 9H8H"),
    valid("warning", "no such position", thread("M10-6k"), says="nearest is 6h"),
    valid("warning", "the crest has no grade 7", thread("M10-7g"), says="7g6g"),
    valid("warning", "two positions", thread("M10-5g6h"), says="5g6g"),
    valid("warning", "an external class in holes", thread("4 отв. M8-6g"), says="6H"),
    classed("pass", "with a class", thread("M10-6H")),
    classed("warning", "with none", thread("M10"), says="6H in a hole and 6g"),
    classed("warning", "trapezoidal", thread("Tr40×7"), says="7e"),
    classed("pass", "for reference", thread("M10*")),
    classed("pass", "a taper pipe thread has none", thread("Rc1/2")),
    classed("pass", "an assembly", thread("M10"), purpose=Purpose.ASSEMBLY),
    classed("pass", "another system", thread("M10"), convention=Convention.FOREIGN),
    classed("pass", "a model", thread("M10"), is_model=True),
    classed("unjudged", "given in a note", thread("M10"), Note(text="Поля допусков резьб: 6H, 6g.")),
    classed("unjudged", "a later sheet", thread("M10"), purpose=Purpose.CONTINUATION),
    in_latin("pass", "Latin", size("Ø40H7"), thread("M10-6H")),
    in_latin("pass", "Cyrillic words beside it", size("2 отв. Ø8H7")),
    in_latin("note", "a size", size("Ø40Н7"), says="H7"),
    in_latin("note", "a thread", thread("M10-6Н"), says="6H"),
    in_latin("note", "the general note", GeneralTolerance(text="Н14, h14", holes="H14", shafts="h14"), says="H14"),
]
