"""Plates whose only annotations are a callout of holes and a frame; and holes told from shafts."""

from decimal import Decimal as D

import pytest

from drawcheck.model import HolePattern, Size

CENTRES = [20 + 20j, 140 + 20j, 20 + 80j, 140 + 80j]
TRUE_CENTRES = ((0, 0, 0), (120, 0, 0), (0, 60, 0), (120, 60, 0))


def plate(scrap, drawn=1.0, outline=True):
    if outline:
        scrap.box(0, (160 + 100j) * drawn)
    for centre in CENTRES:
        scrap.circle(centre * drawn, 8.5 * drawn)


def position(scrap, at, value="0.6"):
    content = rf"{{\Fgdt;j}}%%v{{\Fgdt;n}}{value}"
    scrap.space.new_entity("TOLERANCE", {"content": content, "insert": (at.real, at.imag)})


@pytest.mark.parametrize(("drawn", "outline"), [(1, True), (0.5, True), (1, False)])
@pytest.mark.parametrize("frame_at", [170 + 84j, 300 - 50j])
def test_loose_callout_and_frame_give_true_centres(scrap, drawn, outline, frame_at):
    plate(scrap, drawn, outline)
    scrap.text("4 отв. Ø17", 170 + 90j)
    position(scrap, frame_at)
    (pattern,) = scrap.read().all(HolePattern)
    assert (pattern.centres, pattern.position.value) == (TRUE_CENTRES, D("0.6"))


def test_plate_in_a_block_is_not_taken_for_one_annotation(scrap):
    scrap.space = scrap.document.blocks.new("PLATE")
    plate(scrap)
    scrap.text("4 отв. Ø17", 170 + 90j)
    scrap.document.modelspace().add_blockref("PLATE", (50, 50))
    assert scrap.read().first(HolePattern).centres == TRUE_CENTRES


def test_loose_frame_goes_to_the_nearer_of_two_callouts_or_to_neither(scrap):
    scrap.text("4 отв. Ø17", 0)
    scrap.text("2 отв. Ø10", -100j)
    position(scrap, -15j)
    position(scrap, 200 - 50j, "0.1")
    found = {each.count: [frame.value for frame in each.positions] for each in scrap.read().all(HolePattern)}
    assert found == {4: [D("0.6")], 2: []}


def test_frame_whose_leader_ends_elsewhere_is_not_of_the_only_holes(scrap):
    plate(scrap)
    scrap.text("4 отв. Ø17", 170 + 90j)
    scrap.row(-60 + 50j, [(7, "⌖"), (14, "0,2")])
    scrap.line(-39 + 53j, 53j)
    assert scrap.read().first(HolePattern).positions == ()


@pytest.mark.parametrize("text", ["4 отв. Ø17 ⌖Ø0,6Ⓜ", "4 отв. Ø17 |⌖|Ø0,6Ⓜ|"])
def test_frame_typed_in_the_line_of_its_callout(scrap, text):
    scrap.text(text, 0)
    pattern = scrap.read().first(HolePattern)
    assert (pattern.count, pattern.position.value, pattern.position.material) == (4, D("0.6"), "M")


@pytest.mark.parametrize(
    ("lines", "countersunk"),
    [(["4 отв. Ø9 зенк. Ø18×90°"], True), (["4X Ø9", "⌵Ø18 X 90°"], True), (["4 отв. Ø9", "⌴Ø18↧5"], False)],
)
def test_recess_is_a_size_of_its_own_and_no_second_pattern(scrap, lines, countersunk):
    for number, line in enumerate(lines):
        scrap.text(line, -6j * number)
    drawing = scrap.read()
    assert sorted(size.nominal for size in drawing.all(Size)) == [9, 18]
    assert [(each.diameter, each.countersunk) for each in drawing.all(HolePattern)] == [(9, countersunk)]


@pytest.mark.parametrize("as_entity", [True, False])
def test_hatching_tells_a_bore_from_a_shaft_and_from_a_step(scrap, as_entity):
    for left in (0, 50):
        scrap.box(left, 20 - 40j)
        if as_entity:
            hatch = scrap.space.add_hatch()
            hatch.set_pattern_fill("ANSI31")
            hatch.paths.add_polyline_path([(left, 0), (left + 20, 0), (left + 20, -40), (left, -40)])
        else:
            for step in range(1, 5):
                scrap.line(left - 1j * (20 + 4 * step), left + 20 - 4j * step)
    scrap.line(20, 50)
    for left, right, level, text in [(20, 50, 12, "Ø30"), (0, 50, 24, "50"), (0, 70, 36, "Ø70")]:
        scrap.dimension(left, right, level, text)
    assert {size.nominal: size.internal for size in scrap.read().all(Size)} == {30: True, 50: None, 70: False}


def test_without_a_section_only_the_silhouette_is_known(scrap):
    scrap.box(0, 70 - 40j)
    scrap.box(20 - 10j, 30 - 20j)
    scrap.dimension(20 - 10j, 50 - 10j, 12, "30")
    scrap.dimension(0, 70, 24, "70")
    assert {size.nominal: size.internal for size in scrap.read().all(Size)} == {30: None, 70: False}
