"""DWG, R13 to R2018, through ezdwg."""

from pathlib import Path
from tempfile import TemporaryDirectory

import ezdwg

from drawcheck._readers.cad.sheets import sheets_of
from drawcheck._readers.dwg.contents import database_of
from drawcheck._readers.dwg.recoding import recoded
from drawcheck._readers.reading import ReadOptions
from drawcheck._sheet import Sheets
from drawcheck.model import Text, Unreadable

_VERSIONS = (b"AC1012", b"AC1014", b"AC1015", b"AC1018", b"AC1021", b"AC1024", b"AC1027", b"AC1032")
_OTHER_VERSION = Text(
    "DWG version {version} is not supported (R13 to R2018 are): save the drawing as DXF",
    "версия DWG {version} не поддерживается (читаются R13–R2018): сохраните чертёж в формате DXF",
)
_DAMAGED = Text("the DWG file is damaged or cut off: {detail}", "файл DWG повреждён или оборван: {detail}")


def read_dwg(data: bytes, options: ReadOptions) -> Sheets:
    if not data.startswith(_VERSIONS):
        raise Unreadable(_OTHER_VERSION.format(version=repr(data[:6].decode("ascii", "replace"))))
    # ezdwg reads only from a path, and the bytes may have come out of an archive.
    with TemporaryDirectory(prefix="drawcheck-") as folder:
        path = Path(folder, "drawing.dwg")
        path.write_bytes(data)
        try:
            database = database_of(ezdwg.read(str(path)))
        except (KeyboardInterrupt, SystemExit, MemoryError):
            raise
        except BaseException as error:  # A panic in ezdwg's native code is no Exception.
            raise Unreadable(_DAMAGED.format(detail=" ".join(str(error).replace(str(path), "").split()))) from error
        finally:
            ezdwg.clear_decode_caches()
    return sheets_of(recoded(database, data, options.encoding), options)
