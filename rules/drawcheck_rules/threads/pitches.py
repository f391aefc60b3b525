"""The pitches that a thread may have."""

from decimal import Decimal
from functools import cache
from pathlib import Path

from drawcheck.pack import StandardTable, cell

COARSE = StandardTable(Path(__file__).with_name("tables") / "coarse_pitches.csv")
FINE = StandardTable(Path(__file__).with_name("tables") / "fine_pitches.csv")
TRAPEZOIDAL = StandardTable(Path(__file__).with_name("tables") / "trapezoidal_pitches.csv")


@cache
def coarse_pitches() -> dict[Decimal, Decimal]:
    """By diameter."""
    return {Decimal(row["diameter"]): Decimal(row["pitch"]) for row in COARSE}


def metric_pitches(diameter: Decimal) -> list[Decimal]:
    """The coarse pitch and every fine one under it. The standard lists fewer, but no whole copy of it is at hand."""
    coarse = coarse_pitches()
    bound = next((pitch for size, pitch in coarse.items() if size >= diameter), None)
    fine = [
        Decimal(row["pitch"])
        for row in FINE
        if (cell(row, "d_over") or 0) < diameter <= (cell(row, "d_to") or diameter)
    ]
    own = {coarse[diameter]} if diameter in coarse else set()
    return sorted({pitch for pitch in fine if bound is None or pitch <= bound} | own)


def trapezoidal_pitches() -> list[Decimal]:
    return [Decimal(row["pitch"]) for row in TRAPEZOIDAL]
