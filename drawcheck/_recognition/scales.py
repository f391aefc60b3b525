"""The scale of each view, from what its dimensions print and what they span; then each one's true value."""

import math
from collections import defaultdict
from decimal import Decimal

from drawcheck._recognition.callouts import PlacedCallout
from drawcheck._recognition.extent import Extent
from drawcheck._recognition.views import View, Views
from drawcheck._sheet import Measure
from drawcheck.model import Form, Size, Thread

_AGREEMENT = 0.005
_USUAL_RATIOS = (1, 2, 2.5, 4, 5, 10, 15, 20, 25, 40, 50, 75, 100, 200, 400, 500, 1000)
#: A long size this many times its drawn length is foreshortened, not mistyped.
_FORESHORTENED = 1.25
_STEP = Decimal("0.001")


def settle_scales(views: Views, placed: dict[PlacedCallout, View | None], stated: float | None) -> None:
    """`stated` is the title block's scale, as true length over length on the sheet."""
    ratios: dict[View | None, list[float]] = defaultdict(list)
    for each, view in placed.items():
        if ratio := _ratio(each):
            ratios[view].append(ratio)
    overall = _consensus([ratio for listed in ratios.values() for ratio in listed])
    for view in views.all:
        own = ratios.get(view, [])
        likely = [scale for scale in (overall, stated) if scale and any(_agree(ratio, scale) for ratio in own)]
        if own:
            view.scale = _consensus(own) or next(iter(likely), None) or _lone_scale(own)
        else:
            view.scale = overall


def true_length(length: float, scale: float) -> Decimal:
    return Decimal(length * scale).quantize(_STEP).normalize() + 0


def measured(size: Size, extent: Extent, view: View | None, views: Views) -> Decimal | None:
    """The size as drawn, unless the view may rightly show it shorter."""
    if extent.measure not in (Measure.LINEAR, Measure.DIAMETER, Measure.RADIUS) or not (view and view.scale):
        return None
    value = true_length(extent.length / _repeats(size), view.scale)
    if size.nominal is None or _agree(float(size.nominal), float(value)):
        return value
    if extent.factor and math.isclose(
        float(size.nominal) * _repeats(size), extent.length * extent.factor, abs_tol=0.51
    ):
        return true_length(extent.length / _repeats(size), extent.factor)  # Computed by the CAD, not typed.
    if extent.measure is Measure.RADIUS or size.form is Form.CHAMFER or not value:
        return None
    # Out by one standard scale to another, it belongs to a detail that overlaps this view's bounds.
    if any(_agree(float(max(size.nominal / value, value / (size.nominal or value))), usual) for usual in _USUAL_RATIOS):
        return None
    if size.nominal > value and extent.measure is Measure.LINEAR:
        is_foreshortened = float(size.nominal / value) > _FORESHORTENED and extent.length > 8 * views.text_height
        is_short = is_foreshortened or views.is_broken(*extent.origins, extent.direction)
        return None if is_short else value
    return value


def _repeats(size: Size) -> int:
    return size.count if size.counted == "pitches" else 1


def _ratio(placed: PlacedCallout) -> float | None:
    callout, extent = placed.callout, placed.extent
    if extent is None or extent.measure not in (Measure.LINEAR, Measure.DIAMETER, Measure.RADIUS) or not extent.length:
        return None
    if isinstance(callout, Thread):
        return float(callout.diameter or 0) / extent.length
    if not isinstance(callout, Size):
        return None
    ratio = float(callout.nominal or 0) * _repeats(callout) / extent.length
    # The factor is exact where the printed number is rounded.
    return extent.factor if extent.factor and math.isclose(ratio, extent.factor, rel_tol=0.05) else ratio


def _agree(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=_AGREEMENT)


def _consensus(ratios: list[float]) -> float | None:
    """The ratio that at least two dimensions agree on, and twice as many as on any other."""
    groups: list[list[float]] = []
    for ratio in sorted(ratios):
        if not groups or not math.isclose(ratio, groups[-1][0], rel_tol=2 * _AGREEMENT):
            groups.append([])
        groups[-1].append(ratio)
    best, second, *_ = sorted([*groups, [], []], key=len, reverse=True)
    return _snapped(best[len(best) // 2]) if len(best) >= max(2, 2 * len(second)) else None


def _lone_scale(ratios: list[float]) -> float | None:
    """One dimension is enough if it gives a standard scale."""
    usual = {snapped for ratio in ratios if (snapped := _usual(ratio))}
    return usual.pop() if len(usual) == 1 else None


def _usual(ratio: float) -> float | None:
    return next((scale for usual in _USUAL_RATIOS for scale in (usual, 1 / usual) if _agree(ratio, scale)), None)


def _snapped(ratio: float) -> float:
    return _usual(ratio) or ratio
