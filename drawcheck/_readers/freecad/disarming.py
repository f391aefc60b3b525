"""Copies a document without the parts through which opening it would run code or reach other files."""

import re
import zipfile
import zlib
from io import BytesIO
from pathlib import Path
from xml.etree import ElementTree

from drawcheck.model import Text, Unreadable

_INDEX = "Document.xml"
#: FreeCAD imports the module that a type is named after, whatever it is. These are its own, and all that pages need.
_MODULES = frozenset(
    "App Assembly Base Materials Measure Mesh Part PartDesign Points Sketcher Spreadsheet Surface TechDraw".split()  # noqa: SIM905
)
_NO_TYPE = "App::Unknown"
_NONE = {"value": "bnVsbA==", "encoded": "yes", "json": "yes"}
_PATH_SIGNS = re.compile(r"[/\\:]")

_DAMAGED = Text(
    "the FreeCAD document is damaged or cut off: {detail}", "документ FreeCAD повреждён или обрезан: {detail}"
)
_NO_INDEX = Text("this ZIP archive is not a FreeCAD document", "этот архив ZIP не является документом FreeCAD")
_TOO_LARGE = Text(
    "the document unpacks to more than the limit of {limit} bytes (limits.file_mb)",
    "после распаковки документ превышает предел в {limit} байт (limits.file_mb)",
)


def write_disarmed(data: bytes, path: Path, limit: int) -> None:
    try:
        with (
            zipfile.ZipFile(BytesIO(data)) as original,
            zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as copy,
        ):
            if _INDEX not in original.namelist():
                raise Unreadable(_NO_INDEX)
            if sum(member.file_size for member in original.infolist()) > limit:
                raise Unreadable(_TOO_LARGE.format(limit=limit))
            # FreeCAD takes the first member for the index, and wants the others in their order.
            copy.writestr(_INDEX, _disarmed(original.read(_INDEX)))
            for name in dict.fromkeys(original.namelist()):
                if name not in (_INDEX, "GuiDocument.xml") and not _PATH_SIGNS.search(name):
                    copy.writestr(name, original.read(name))
    except (
        zipfile.BadZipFile,
        zlib.error,
        ElementTree.ParseError,
        EOFError,
        RuntimeError,
        LookupError,
        ValueError,
    ) as error:
        raise Unreadable(_DAMAGED.format(detail=error)) from error


def _disarmed(index: bytes) -> bytes:
    root = ElementTree.fromstring(index)
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        element.attrib = {name: value for name, value in element.items() if "}" not in name}
        module, scoped, _ = element.get("type", "").partition("::")
        if scoped and module not in _MODULES:
            element.set("type", _NO_TYPE)
        if element.tag == "Python":
            # It names a module to import and a class to restore. The shape that the class made is saved apart.
            element.attrib = dict(_NONE)
        elif element.tag.startswith("XLink") and element.get("file"):
            element.set("file", "not-followed.FCStd")
        elif element.tag == "FileIncluded":
            element.attrib = {name: _PATH_SIGNS.sub("_", value) for name, value in element.items()}
        elif element.tag == "Uuid":
            # The document's id becomes part of a folder's name.
            element.set("value", _PATH_SIGNS.sub("", element.get("value", "")))
    return bytes(ElementTree.tostring(root, encoding="utf-8", xml_declaration=True))
