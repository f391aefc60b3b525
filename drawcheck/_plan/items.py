"""What a plan holds. Its words are already in the chosen language."""

from decimal import Decimal
from typing import Literal

from msgspec import Struct

from drawcheck.model import Location, Unjudged


class Measuring(Struct, frozen=True, kw_only=True):
    """What GOST 8.051 gives a size that has a tolerance of its own."""

    permissible_error_um: Decimal
    random_error_um: Decimal
    #: The acceptance limits if a production tolerance is brought in.
    shifted_smallest: Decimal
    shifted_largest: Decimal
    arbitration_error_um: Decimal
    arbitration_share_percent: Decimal
    #: m, n and c at their worst, as for a process of unknown accuracy.
    wrongly_accepted_percent: Decimal
    wrongly_rejected_percent: Decimal
    overrun_um: Decimal


class Item(Struct, frozen=True, kw_only=True):
    """One characteristic. A letter size has one for each row of its table, all with the same number."""

    number: int
    kind: str
    annotation: str
    text: str
    #: What it is: `diameter`, `symmetry`.
    name: str
    variant: str | None = None
    count: int = 1
    #: Of the nominal, the deviations and all limits.
    unit: Literal["mm", "deg", "µm"] | None = None
    nominal: Decimal | None = None
    upper: Decimal | None = None
    lower: Decimal | None = None
    smallest: Decimal | None = None
    largest: Decimal | None = None
    limits_from: Literal["printed", "class", "general"] | None = None
    #: The table that gave the limits, where they are not printed.
    source: str | None = None
    #: The limits of the size, unless a production tolerance is stated.
    accept_from: Decimal | None = None
    accept_to: Decimal | None = None
    measuring: Measuring | None = None
    instrument: str | None = None
    #: What was assumed, and why a figure is missing.
    notes: tuple[str, ...] = ()
    locations: tuple[Location, ...] = ()


class Plan(Struct, frozen=True, kw_only=True):
    path: str
    items: tuple[Item, ...]
    #: What looks like an annotation and could not be read, and so may be missing from the items.
    unjudged: tuple[Unjudged, ...] = ()
    remarks: tuple[str, ...] = ()
