"""The answer to whether two parts bolt together. Its words are already in the chosen language."""

from decimal import Decimal

from msgspec import Struct

from drawcheck.model import Finding, Location, Point3, Unjudged


class Hole(Struct, frozen=True, kw_only=True):
    #: From 1, in the order of the pattern's centres.
    number: int
    centre: Point3
    location: Location | None = None


class HolePair(Struct, frozen=True, kw_only=True):
    """Two holes that one fastener goes through, with the parts laid so that most holes agree."""

    a: Hole
    b: Hole
    #: Between the two axes as drawn.
    offset: Decimal
    margin: Decimal


class MatedPart(Struct, frozen=True, kw_only=True):
    path: str
    #: The id of the hole pattern that was taken.
    pattern: str
    count: int
    diameter: Decimal
    threaded: bool
    #: The smallest hole less the fastener.
    clearance: Decimal
    #: Diametral, stated or converted from coordinate deviations. None if unknown.
    tolerance: Decimal | None
    #: Holes with no partner in the other part.
    unmatched: tuple[Hole, ...] = ()
    #: Its role under GOST 26082, if one is set.
    role: str | None = None
    #: What is wrong, at this part's holes.
    findings: tuple[Finding, ...] = ()
    unjudged: tuple[Unjudged, ...] = ()


class Mating(Struct, frozen=True, kw_only=True):
    """All lengths are in mm."""

    #: Whether every fastener goes in with both parts at their worst. None if a fact is missing.
    assembles: bool | None
    #: Both clearances, less both tolerances and twice the largest offset, with the parts laid at their best.
    #: An unknown tolerance counts as zero.
    margin: Decimal
    fastener: Decimal
    fastener_inferred: bool
    #: One pattern had to be mirrored, as it is when the two parts are drawn from their joint faces.
    mirrored: bool
    a: MatedPart
    b: MatedPart
    holes: tuple[HolePair, ...]
    remarks: tuple[str, ...] = ()

    @property
    def findings(self) -> tuple[Finding, ...]:
        return self.a.findings + self.b.findings
