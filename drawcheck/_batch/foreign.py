"""Files that may hold drawings, in formats that drawcheck does not read."""

from pathlib import PurePath

from drawcheck.model import Text

_SUFFIXES = {
    "KOMPAS-3D": ".cdw .frw .m3d .a3d .spw .kdw",
    "T-FLEX CAD": ".grb",
    "ADEM": ".adm",
    "SOLIDWORKS": ".slddrw .sldprt .sldasm",
    "Inventor": ".idw .ipt .iam",
    "Solid Edge": ".dft .par .psm",
    "NX, Creo": ".prt .asm .drw",
    "CATIA": ".catdrawing .catpart .catproduct",
    "Fusion": ".f3d .f3z",
    "MicroStation": ".dgn",
    "Rhino": ".3dm",
    "IGES": ".igs .iges",
    "Parasolid": ".x_t .x_b",
    "ACIS": ".sat .sab",
    "JT": ".jt",
    "STL": ".stl",
    "DWF": ".dwf .dwfx",
    "PDF": ".pdf",
    "TIFF": ".tif .tiff",
    "RAR": ".rar",
    "7-Zip": ".7z",
}
_FORMATS = {suffix: name for name, suffixes in _SUFFIXES.items() for suffix in suffixes.split()}

_NOT_READ = Text(
    "drawcheck does not read {suffix} files ({format}); give it DXF, DWG or STEP",
    "drawcheck не читает файлы {suffix} ({format}); нужен DXF, DWG или STEP",
)


def foreign_suffix(name: str) -> str | None:
    path = PurePath(name.lower())
    # Creo numbers the versions of a file: `shaft.prt.3`.
    suffix = PurePath(path.stem).suffix if path.suffix[1:].isdigit() else path.suffix
    return suffix if suffix in _FORMATS else None


def why_foreign(name: str) -> Text | None:
    suffix = foreign_suffix(name)
    return _NOT_READ.format(suffix=suffix, format=_FORMATS[suffix]) if suffix else None
