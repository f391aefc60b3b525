"""How the tolerance class of a metric thread is made up (GOST 16093)."""

import re
from pathlib import Path

from drawcheck.pack import StandardTable

PARTS = StandardTable(Path(__file__).with_name("tables") / "class_parts.csv")

_FIELD = re.compile(r"([0-9]+)([A-Za-z]+)")
#: Interference and transition threads have standards and classes of their own. This list is recalled.
_TIGHT = re.compile(r"[23]H(?:[4-6][CDH])?|2[rm]|3[pn]|4j[hk]?")


def nearest_class(written: str) -> str:
    """The class itself if it exists. It is written grade first: `6H`, or `5g6g` for the pitch and crest diameters."""
    fields = _FIELD.findall(written)
    if not fields or _TIGHT.fullmatch(written):
        return written
    position = fields[0][1]
    side = next(row for row in PARTS if (row["side"] == "internal") == position.isupper())
    positions = side["positions"].split()
    if position not in positions:
        position = min(positions, key=lambda letter: abs(ord(letter) - ord(position[0])))
    pitch = _nearest_grade(fields[0][0], side["pitch_grades"])
    crest = _nearest_grade(fields[-1][0], side["crest_grades"])
    if pitch == crest and (len(fields) == 1 or written != f"{pitch}{position}" * 2):
        return f"{pitch}{position}"
    return f"{pitch}{position}{crest}{position}"


def _nearest_grade(grade: str, grades: str) -> str:
    return min(grades.split(), key=lambda each: abs(int(each) - int(grade)))
