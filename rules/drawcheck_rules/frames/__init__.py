from drawcheck.model import Text
from drawcheck.pack import Pack
from drawcheck_rules.frames.joint import FASTENER, JOINT_TYPE

PACK = Pack("frames", Text("Frames", "Рамки"), (), (FASTENER, JOINT_TYPE))
