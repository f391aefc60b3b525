from drawcheck.model import Text
from drawcheck.pack import Pack

PACK = Pack("angles", Text("angles", "angles"), ())
