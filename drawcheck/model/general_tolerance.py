"""The note that gives a tolerance to every size that has none."""

from decimal import Decimal

from drawcheck.model.annotation import Annotation


class GeneralTolerance(Annotation, frozen=True, kw_only=True, tag="general_tolerance"):
    """Its parts are as printed, faults included, in Latin letters. A note in free words may have none of them."""

    #: The cited standard without its year: `GOST 30893.1`, `ISO 2768`, `OST 1 00022`.
    standard: str | None = None
    #: The `m` and the `K` of `ISO 2768-mK`.
    size_class: str | None = None
    form_class: str | None = None
    #: `H14` or `+t2`.
    holes: str | None = None
    #: `h14` or `-t2`.
    shafts: str | None = None
    #: `±IT14/2`, `±t2/2` or `js14`.
    others: str | None = None
    #: One ± figure for every size, in the drawing's own unit.
    deviation: Decimal | None = None
    #: One ± figure for every angle.
    angle_deviation: Decimal | None = None

    @property
    def fields(self) -> tuple[str, ...]:
        """The tolerance fields that it names: `H14`, `h14`, `±IT14/2`."""
        return tuple(field for field in (self.holes, self.shafts, self.others) if field)
