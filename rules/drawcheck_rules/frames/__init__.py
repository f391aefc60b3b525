"""Tolerance frames, datums and hole patterns: GOST 2.308, GOST 24643, GOST 14140 and GOST 11284."""

from drawcheck.model import Text
from drawcheck.pack import Pack, rules_in
from drawcheck_rules.frames import clearance_checks, datum_checks, pattern_checks, value_checks
from drawcheck_rules.frames.joint import FASTENER, JOINT_TYPE

PACK = Pack(
    "frames",
    Text("Frames and hole patterns", "Допуски формы и расположения, группы отверстий"),
    rules_in(datum_checks, value_checks, clearance_checks, pattern_checks),
    (FASTENER, JOINT_TYPE),
)
