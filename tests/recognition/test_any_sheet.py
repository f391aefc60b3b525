"""No sheet makes recognition raise, however degenerate."""

import math

from hypothesis import given, settings
from hypothesis import strategies as st

from drawcheck._recognition import recognise
from drawcheck._sheet import Arc, DimensionHint, Group, GroupKind, Measure, Pen, Sheet, Sheets, Stroke, TextRun

TEXTS = [
    *("Ø10", "4 отв. Ø10", "2 отв.", "10", "0", "Ø0", "0 отв. Ø5", "10±0,1", "⟦+0,1¦⟧", "⟦¦⟧", "M10", "2 отв. M0", "L"),
    *("30°±5′", "0°", "90°", "0×45°=0°", "0×10=0", "1:10", "А", "А (2:1)", "А (0:0)", "Масштаб 1:0", "Ra 1,6", "1,6"),
    *(
        "⌖",
        "⌖ 0,1 А",
        "Ø5 ⌖0,1",
        "0,1",
        "Масштаб",
        "Масса",
        "Изм.",
        "Модуль",
        "Модуль m 3",
        "1. Три слова тут",
        "1",
        " ",
    ),
]
# A coarse grid makes things meet, close cells and coincide.
on_grid = st.sampled_from([0.0, 0.0, 2.0, 5.0, 7.0, 10.0, 10.0, 20.0, -10.0])
numbers = st.one_of(*[on_grid] * 30, st.sampled_from([math.nan, math.inf, 1e300, -1e20, 1e11, 1e-300, 1e-8]))
points = st.tuples(numbers, numbers)
hints = st.builds(
    DimensionHint,
    measure=st.sampled_from(Measure),
    origins=st.tuples(points, points),
    line=st.none() | st.tuples(points, points),
    vertex=st.none() | points,
    factor=st.none() | numbers,
)
groups = st.one_of(
    st.none(),
    st.builds(Group, kind=st.sampled_from(GroupKind), ref=st.just("G")),
    st.builds(Group, kind=st.just(GroupKind.DIMENSION), ref=st.just("D"), dimension=hints),
)
runs = st.builds(
    TextRun,
    text=st.sampled_from(TEXTS),
    origin=points,
    height=st.just(3.5) | numbers,
    width=numbers,
    angle=st.sampled_from([0.0, 0.0, 90.0, 30.0]) | numbers,
    ref=st.sampled_from("ABC"),
    group=groups,
)
lines = st.lists(points, max_size=4).map(tuple)
boxes = st.builds(lambda a, b: (a, (b[0], a[1]), b, (a[0], b[1]), a), points, points)
strokes = st.builds(
    Stroke,
    points=lines | boxes,
    ref=st.just("S"),
    pen=st.just(Pen.PLAIN) | st.sampled_from(Pen),
    arc=st.none() | st.none() | st.builds(Arc, points, numbers),
    filled=st.booleans(),
    group=groups,
)


@settings(max_examples=150)
@given(st.lists(runs, max_size=8), st.lists(strokes, max_size=10))
def test_every_place_that_is_reported_is_finite(runs, strokes):
    drawing = recognise(Sheets(sheets=(Sheet(name="Model", runs=tuple(runs), strokes=tuple(strokes)),)))
    places = [place for each in (*drawing.annotations, *drawing.unread) for place in each.locations]
    assert all(math.isfinite(edge) for place in places for edge in place.bbox or ())
