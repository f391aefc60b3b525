"""What each characteristic is called, and what its frame must and may hold (GOST 2.308)."""

from drawcheck.model import Characteristic as C
from drawcheck.model import Frame, Text, figures, plain
from drawcheck.pack import Standard

GOST_2_308 = Standard("GOST 2.308-2011")

FORM = frozenset({C.STRAIGHTNESS, C.FLATNESS, C.ROUNDNESS, C.CYLINDRICITY, C.LONGITUDINAL_PROFILE})
ORIENTATION = frozenset({C.PARALLELISM, C.PERPENDICULARITY, C.ANGULARITY})
RUNOUT = frozenset({C.CIRCULAR_RUNOUT, C.TOTAL_RUNOUT})
PROFILE = frozenset({C.LINE_PROFILE, C.SURFACE_PROFILE})

NEEDS_DATUM = ORIENTATION | RUNOUT | {C.COAXIALITY, C.SYMMETRY, C.AXIS_INTERSECTION}
#: These have no axis or median plane to take the size's bonus.
NEVER_DEPENDENT = RUNOUT | PROFILE | {C.ROUNDNESS, C.CYLINDRICITY, C.LONGITUDINAL_PROFILE}
#: Their zones lie between two lines or surfaces, so they have no diameter.
NEVER_DIAMETRAL = RUNOUT | (FORM - {C.STRAIGHTNESS}) | {C.SYMMETRY, C.AXIS_INTERSECTION}

_RUSSIAN = {
    C.STRAIGHTNESS: "допуск прямолинейности",
    C.FLATNESS: "допуск плоскостности",
    C.ROUNDNESS: "допуск круглости",
    C.CYLINDRICITY: "допуск цилиндричности",
    C.LONGITUDINAL_PROFILE: "допуск профиля продольного сечения",
    C.PARALLELISM: "допуск параллельности",
    C.PERPENDICULARITY: "допуск перпендикулярности",
    C.ANGULARITY: "допуск наклона",
    C.COAXIALITY: "допуск соосности",
    C.SYMMETRY: "допуск симметричности",
    C.POSITION: "позиционный допуск",
    C.AXIS_INTERSECTION: "допуск пересечения осей",
    C.CIRCULAR_RUNOUT: "допуск биения",
    C.TOTAL_RUNOUT: "допуск полного биения",
    C.LINE_PROFILE: "допуск формы заданного профиля",
    C.SURFACE_PROFILE: "допуск формы заданной поверхности",
}


def written_value(frame: Frame) -> str:
    sign = "Ø" if frame.diametral else "R" if frame.radial else ""
    return "" if frame.value is None else sign + plain(frame.value)


def title(frame: Frame) -> Text:
    """A frame at the start of a message: `The position tolerance Ø0.2`."""
    english = frame.characteristic.value.replace("_", " ").replace("runout", "run-out")
    name = Text(f"The {english} tolerance", _RUSSIAN[frame.characteristic].capitalize())
    return name if frame.value is None else Text(" ", " ").join((name, figures(written_value(frame))))
