"""Lays one set of hole centres on another, turned and if need be mirrored. Points are complex numbers."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.complex128]

_ANCHORS = 3
_TRIES_PER_ANCHOR = 128
_MINIMAX_ROUNDS = 1000
#: In mm: well under what a report shows.
_CLOSE_ENOUGH = 5e-4


@dataclass(frozen=True)
class Match:
    #: Indexes of the holes that go together. The larger set has some left over.
    pairs: tuple[tuple[int, int], ...]
    #: How far apart each pair's axes are, with the parts laid so that most holes agree.
    offsets: tuple[float, ...]
    #: The largest offset, with the parts laid to make it least.
    least_offset: float
    mirrored: bool


def match(first: Sequence[complex], second: Sequence[complex], scale: float, reach: float) -> Match:
    """Each set has two points or more.

    A hole that is off by much more than `scale` hardly sways the choice of partners. Holes agree within `reach`.
    """
    swapped = len(first) > len(second)
    few, many = (np.array(each, dtype=complex) for each in ((second, first) if swapped else (first, second)))
    mirrored, laid = min(_placements(few, many, scale), key=lambda each: _misfit(each[1], many, scale))
    partners = _partners(laid, many)
    offsets = _minimax(laid, many[partners])
    pairs = [(partner, index) if swapped else (index, partner) for index, partner in enumerate(partners)]
    blamed = offsets if offsets.max() <= reach else _by_majority(laid, many[partners], reach)
    shown = offsets if blamed is None else blamed
    in_order = sorted(zip(pairs, map(float, shown), strict=True))
    return Match(
        pairs=tuple(pair for pair, _ in in_order),
        offsets=tuple(offset for _, offset in in_order),
        least_offset=float(offsets.max()),
        mirrored=mirrored,
    )


def _placements(few: Points, many: Points, scale: float) -> Iterator[tuple[bool, Points]]:
    """Two holes laid on two holes that are about as far apart."""
    starts, ends = np.nonzero(~np.eye(len(many), dtype=bool))
    lengths = np.abs(many[ends] - many[starts])
    for mirrored, points in ((False, few), (True, few.conj())):
        for anchor in _anchors(points):
            gaps = np.abs(lengths - abs(points[anchor[0]] - points[anchor[1]]))
            closest = np.argsort(gaps, kind="stable")[:_TRIES_PER_ANCHOR]
            for index in closest[gaps[closest] <= gaps.min() + scale]:
                weights = np.zeros(len(points))
                weights[list(anchor)] = 1
                targets = np.zeros_like(points)
                targets[list(anchor)] = many[starts[index]], many[ends[index]]
                yield mirrored, _fitted(points, targets, weights)


def _anchors(points: Points) -> list[tuple[int, int]]:
    """Long pairs with no hole in common, so that one misplaced hole cannot spoil them all."""
    pairs = sorted(combinations(range(len(points)), 2), key=lambda pair: -abs(points[pair[0]] - points[pair[1]]))
    if len(pairs) <= _ANCHORS:
        return pairs
    chosen: list[tuple[int, int]] = []
    for pair in pairs:
        if len(chosen) < _ANCHORS and not any(set(pair) & set(other) for other in chosen):
            chosen.append(pair)
    return chosen


def _misfit(laid: Points, many: Points, scale: float) -> float:
    # Rounded, so that of equal placements the first, unmirrored one wins.
    return round(float(np.log1p(np.abs(laid[:, None] - many).min(axis=1) / scale).sum()), 3)


def _partners(laid: Points, many: Points) -> list[int]:
    """One partner each, the closest pairs first."""
    partners: dict[int, int] = {}
    taken: set[int] = set()
    for flat in np.argsort(np.abs(laid[:, None] - many), axis=None, kind="stable"):
        index, partner = divmod(int(flat), len(many))
        if index not in partners and partner not in taken:
            partners[index] = partner
            taken.add(partner)
    return [partners[index] for index in range(len(laid))]


def _fitted(points: Points, targets: Points, weights: NDArray[np.float64]) -> Points:
    """The points moved as one body to the least weighted squares of their offsets."""
    centre, target_centre = np.average(points, weights=weights), np.average(targets, weights=weights)
    turn = (weights * (points - centre).conj() * (targets - target_centre)).sum()
    moved: Points = (points - centre) * np.exp(1j * np.angle(turn)) + target_centre
    return moved


def _minimax(points: Points, targets: Points, among: Sequence[int] | None = None) -> NDArray[np.float64]:
    """Each point's offset when the largest, among those named, is least. Lawson's reweighting finds it."""
    counted = np.ones(len(points)) if among is None else np.isin(np.arange(len(points)), among).astype(float)
    weights, best = counted, np.abs(points - targets)
    for _ in range(_MINIMAX_ROUNDS):
        offsets = np.abs(_fitted(points, targets, weights) - targets)
        if (offsets * counted).max() < (best * counted).max():
            best = offsets
        # No placement beats the weighted root mean square.
        if (best * counted).max() - np.sqrt(np.average(offsets**2, weights=weights)) < _CLOSE_ENOUGH:
            break
        weights = weights * (offsets + 1e-12)
        weights /= weights.sum()
    return best


def _by_majority(laid: Points, targets: Points, reach: float) -> NDArray[np.float64] | None:
    """The offsets when more than half of the holes are made to agree, if they can be. The rest are then to blame."""
    misses = np.abs(laid - targets)
    agreeing = [int(index) for index in np.flatnonzero(misses <= reach)]
    return _minimax(laid, targets, agreeing) if 2 * len(agreeing) > len(laid) else None
