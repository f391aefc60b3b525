from drawcheck.model import Text
from drawcheck.pack import Pack

PACK = Pack("fits", Text("fits", "fits"), ())
