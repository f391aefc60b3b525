"""What a gear is used for, and the grades that table 1 and appendix 1 of the OST ask of it."""

from msgspec import Struct

from drawcheck.pack import one_of
from drawcheck_rules.gears.accuracy import Grades, accuracy_of
from drawcheck_rules.gears.standards import GRADES, USES

_MATING_KINDS = {"car": "I", "truck": "II"}


class Application(Struct, frozen=True, kw_only=True):
    name: str
    #: None where the row is illegible. It then lies between the two bounds, as far as they are known.
    grades: Grades | None
    no_finer_than: Grades | None
    no_coarser_than: Grades | None
    planetary: bool
    truck: bool
    #: By clause 1.6. None where the row names no vehicle.
    mating_kind: str | None
    #: Its column of table 10, or "".
    shaft_axes: str

    @property
    def high_truck_gear(self) -> bool:
        """One of the top and middle gears of a truck."""
        return self.truck and self.name.endswith("gearbox-high")


def application_of(typed: object) -> Application:
    uses = {use["name"]: use for use in USES}
    use = uses[one_of(*uses)(typed)]
    row = next(row for row in GRADES if row["row"] == use["row"])
    return Application(
        name=use["name"],
        grades=_grades(row["grades"]),
        no_finer_than=_grades(row["no_finer_than"] or row["grades"]),
        no_coarser_than=_grades(row["no_coarser_than"] or row["grades"]),
        planetary=use["row"].startswith("planetary"),
        truck=use["vehicle"] == "truck",
        mating_kind=_MATING_KINDS.get(use["vehicle"]),
        shaft_axes=use["shaft_axes"],
    )


def _grades(written: str) -> Grades | None:
    return accuracy_of(written).grades if written else None
