"""The facts of a mounting that a drawing seldom states."""

from decimal import Decimal
from enum import StrEnum

from drawcheck.model import Text
from drawcheck.pack import Setting, flag, non_negative, one_of, positive, words
from drawcheck_rules.frames.joint import diameter_of


class Role(StrEnum):
    MECHANISM = "mechanism"
    RIGID_FOUNDATION = "foundation-rigid"
    DAMPED_FOUNDATION = "foundation-damped"
    DAMPER = "damper"

    @property
    def label(self) -> Text:
        return _LABELS[self]

    @property
    def own_clearance(self) -> Setting:
        """The clearance that the part's own holes give."""
        return {Role.MECHANISM: S1, Role.DAMPER: S3}.get(self, S2)


_LABELS = {
    Role.MECHANISM: Text("machine", "механизм"),
    Role.RIGID_FOUNDATION: Text("foundation for a rigid mounting", "фундамент при жёстком креплении"),
    Role.DAMPED_FOUNDATION: Text("foundation for a damped mounting", "фундамент при амортизирующем креплении"),
    Role.DAMPER: Text("damper", "амортизирующий элемент"),
}


_RUSSIAN_ROLES = {
    "механизм": Role.MECHANISM,
    "фундамент-жесткий": Role.RIGID_FOUNDATION,
    "фундамент-амортизирующий": Role.DAMPED_FOUNDATION,
    "амортизатор": Role.DAMPER,
}


def _role(value: object) -> Role:
    name = "-".join(str(value).lower().replace("ё", "е").replace("_", " ").split())
    return _RUSSIAN_ROLES.get(name) or Role(one_of(*Role)(name))


def _diameters(value: object) -> tuple[Decimal, ...]:
    return tuple(map(diameter_of, words(value)))


ROLE = Setting("mount.role", _role, Text("the part's role in the mounting", "роль изделия в креплении"), '"mechanism"')
S1 = Setting("mount.s1", non_negative, Text("the clearance in the machine's foot", "зазор в лапе механизма"), "2")
S2 = Setting("mount.s2", non_negative, Text("the clearance in the foundation", "зазор в полке фундамента"), "2")
S3 = Setting("mount.s3", non_negative, Text("the clearance in the damper's plate", "зазор в планке амортизатора"), "1")
HOLES = Setting(
    "mount.holes", _diameters, Text("the diameter of the mounting holes", "диаметр крепёжных отверстий"), "[18]"
)
MASS = Setting("mount.mass", positive, Text("the machine's mass in kg", "масса механизма в кг"), "120")
SINGLE_HOLE = Setting(
    "mount.single_hole",
    flag,
    Text(
        "whether one of the damper's plates has a single hole",
        "одно ли отверстие на одной из опорных планок амортизатора",
    ),
    "true",
)
SETTINGS = (ROLE, S1, S2, S3, HOLES, MASS, SINGLE_HOLE)
