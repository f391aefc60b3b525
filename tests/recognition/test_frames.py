from decimal import Decimal as D

import pytest

from drawcheck.model import Characteristic, Datum, Frame, Size, Table

# Each symbol in a cell of 7 by 7, round its centre: polylines, and circles or arcs as (radius, start, end).
STROKES = {
    "straightness": [[-2.5, 2.5]],
    "flatness": [[-2.6 - 1.5j, 1.2 - 1.5j, 2.6 + 1.5j, -1.2 + 1.5j, -2.6 - 1.5j]],
    "roundness": [(2, 0, 360)],
    "cylindricity": [(1.4, 0, 360), [-2.9 - 2.3j, -0.3 + 2.3j], [0.3 - 2.3j, 2.9 + 2.3j]],
    "longitudinal_profile": [[-2.5 - 0.8j, 2.5 - 0.8j], [-2.5 + 0.8j, 2.5 + 0.8j]],
    "parallelism": [[-2.2 - 2.2j, 0.2 + 2.2j], [-0.2 - 2.2j, 2.2 + 2.2j]],
    "perpendicularity": [[-2.4 - 2j, 2.4 - 2j], [-2j, 2.2j]],
    "angularity": [[2.4 - 1.6j, -2.4 - 1.6j, 1.9 + 1.6j]],
    "coaxiality": [(2.3, 0, 360), (1.2, 0, 360)],
    "symmetry": [[-1.5 - 1.2j, 1.5 - 1.2j], [-2.7, 2.7], [-1.5 + 1.2j, 1.5 + 1.2j]],
    "position": [(1.6, 0, 360), [-2.7, 2.7], [-2.7j, 2.7j]],
    "axis_intersection": [[-2 - 2j, 2 + 2j], [-2 + 2j, 2 - 2j]],
    "circular_runout": [[-1.5 - 2.4j, 1.5 + 2.4j], [0.1 + 1.1j, 1.5 + 2.4j, 0.9 + 0.6j]],
    "total_runout": [
        [-0.5 + 2.2j, -2.8 - 2.2j, 0.3 - 2.2j, 2.6 + 2.2j],
        [-1.6 + 1j, -0.5 + 2.2j, -0.9 + 0.6j],
        [1.5 + 1j, 2.6 + 2.2j, 2.2 + 0.6j],
    ],
    "line_profile": [(2.4, 0, 180)],
    "surface_profile": [(2.4, 0, 180), [-2.4, 2.4]],
}


def draw(scrap, strokes, centre=3.5 + 3.5j):
    for stroke in strokes:
        if isinstance(stroke, list):
            scrap.line(*(centre + each for each in stroke))
        elif stroke[2] == 360:
            scrap.circle(centre, stroke[0])
        else:
            scrap.arc(centre, *stroke)


def summary(frame):
    return frame.characteristic, frame.value, frame.diametral, frame.material, frame.datums


@pytest.mark.parametrize(("scale", "degrees"), [(1, 0), (25, 90), (0.04, 37), (2, 200)])
@pytest.mark.parametrize("name", Characteristic)
def test_symbol_of_bare_strokes(scrap, name, scale, degrees):
    scrap.row(0, [(7, ""), (14, "0,05"), (7, "Б")])
    draw(scrap, STROKES[name])
    scrap.turn(scale, degrees)
    assert [summary(frame) for frame in scrap.read().all(Frame)] == [(name, D("0.05"), False, None, ("Б",))]


@pytest.mark.parametrize("name", Characteristic)
def test_symbol_in_unicode(scrap, name):
    scrap.row(0, [(7, name.symbol), (14, "0.1")])
    assert [frame.characteristic for frame in scrap.read().all(Frame)] == [name]


@pytest.mark.parametrize("letter", [[[-1 - 1.2j, -1 + 1.2j, -0.3j, 1 + 1.2j, 1 - 1.2j]], "M"])
def test_drawn_diameter_sign_and_modifier(scrap, letter):
    scrap.row(0, [(7, "⌖"), (22, ""), (7, "А")])
    draw(scrap, [(1.5, 0, 360), [-1.3 - 2.2j, 1.3 + 2.2j]], 10 + 3.5j)
    scrap.text("0,2", 12.5 + 1.75j)
    scrap.circle(25 + 3.5j, 2.6)
    if letter == "M":
        scrap.text("M", 23.8 + 2.2j, 2.5)
    else:
        draw(scrap, letter, 25 + 3.5j)
    assert [summary(frame) for frame in scrap.read().all(Frame)] == [("position", D("0.2"), True, "M", ("А",))]


def test_rows_share_a_datum_cell_or_a_symbol(scrap):
    scrap.row(7j, [(7, "↗"), (14, "0,02")])
    scrap.row(0j, [(7, "⟂"), (14, "0,05")])
    scrap.row(21, [(7, "A")], height=14)
    scrap.row(100, [(7, "⌖")], height=14)
    scrap.row(107 + 7j, [(14, "Ø0,8"), (7, "A"), (7, "B")])
    scrap.row(107, [(14, "Ø0,2"), (7, "A")])
    assert sorted((frame.characteristic, frame.row, frame.datums) for frame in scrap.read().all(Frame)) == [
        ("circular_runout", 0, ("A",)),
        ("perpendicularity", 1, ("A",)),
        ("position", 0, ("A", "B")),
        ("position", 1, ("A",)),
    ]


@pytest.mark.parametrize("text", ["⌖|Ø0,2Ⓜ|А|Б", "⌖ Ø0,2 Ⓜ А Б"])
def test_frame_typed_as_one_text(scrap, text):
    scrap.text(text, 0)
    assert [summary(frame) for frame in scrap.read().all(Frame)] == [("position", D("0.2"), True, "M", ("А", "Б"))]


def test_unknown_symbol_is_unread_and_not_guessed(scrap):
    scrap.row(0, [(7, ""), (14, "0,05"), (7, "Б")])
    draw(scrap, [[-2 - 2j, 2 + 2j, -2 + 2j, 2 - 2j, -2 - 2j, -2 + 2j]])
    drawing = scrap.read()
    assert drawing.all(Frame) == []
    assert [item.resembles for item in drawing.unread] == ["frame"]


def test_table_with_dashes_is_no_frame(scrap):
    for level, name in enumerate(["Масса", "Зазор", "Натяг", "Ход"]):
        scrap.row(7j * level, [(25, name), (7, "-"), (14, "0,05")])
    drawing = scrap.read()
    assert (drawing.all(Frame), len(drawing.all(Table))) == ([], 1)


@pytest.mark.parametrize(("second_end", "datum_line"), [(None, False), ("triangle", True), ("nothing", None)])
def test_line_to_a_datum(scrap, second_end, datum_line):
    scrap.row(0, [(7, "∥"), (14, "0,05")])
    scrap.leader(3.5j, -10 + 3.5j, -10 - 15j)
    if second_end:
        scrap.line(21 + 3.5j, 30 + 3.5j, 30 - 12j)
    if second_end == "triangle":
        scrap.line(30 - 12j, 28 - 15.5j, 32 - 15.5j, 30 - 12j)
    assert scrap.read().first(Frame).datum_line is datum_line


def test_datum_is_told_from_a_section_letter_and_a_boxed_size(scrap):
    scrap.row(0, [(7, "Б")])
    scrap.line(3.5, 3.5 - 6j, 1.5 - 9.5j, 5.5 - 9.5j, 3.5 - 6j)
    scrap.text("А", 50, 5)
    scrap.leader(60 - 3j, 48 - 3j)
    scrap.dimension(100, 140, 20, "40")
    scrap.box(116 + 20.3j, 8 + 5j)
    drawing = scrap.read()
    assert [(datum.letter, datum.certain) for datum in drawing.all(Datum)] == [("Б", True)]
    assert [(size.nominal, size.basic) for size in drawing.all(Size)] == [(40, True)]


def test_blank_datum_cell_is_no_line_to_a_datum(scrap):
    scrap.row(0, [(7, "∥"), (14, "0,05"), (7, "")])
    scrap.leader(3.5j, -10 + 3.5j, -10 - 15j)
    frame = scrap.read().first(Frame)
    assert (frame.datums, frame.datum_line) == ((), False)


def tolerance(scrap, content):
    scrap.space.new_entity("TOLERANCE", {"content": content, "insert": (0, 0)})
    return scrap.read()


def test_last_row_of_a_tolerance_entity_may_be_a_datum(scrap):
    drawing = tolerance(scrap, r"{\Fgdt;c}%%v0,05%%v%%v^JБ")
    assert ([frame.value for frame in drawing.all(Frame)], drawing.first(Datum).letter) == ([D("0.05")], "Б")


def test_signs_in_cells_of_their_own(scrap):
    frame = tolerance(scrap, r"{\Fgdt;r}%%v{\Fgdt;n}%%v0.03%%v{\Fgdt;m}%%vA").first(Frame)
    assert (frame.value, frame.diametral, frame.material, frame.datums) == (D("0.03"), True, "M", ("A",))


@pytest.mark.parametrize("content", [r"%%v%%c0.1%%vA", r"{\Fgdt;j}%%v%%vA", r"{\Fgdt;b}%%vabc%%vA"])
def test_unreadable_tolerance_entity_is_one_unread_frame(scrap, content):
    drawing = tolerance(scrap, content)
    assert (drawing.annotations, [item.resembles for item in drawing.unread]) == ((), ["frame"])


@pytest.mark.parametrize("across", [7.8, 28])
def test_line_across_a_frame_parts_no_cell(scrap, across):
    scrap.row(0, [(7, "⌖"), (24, "Ø0,2"), (7, "Б")])
    scrap.line(across - 10j, across + 20j)
    assert [(frame.value, frame.datums) for frame in scrap.read().all(Frame)] == [(D("0.2"), ("Б",))]


def test_total_runout_that_stands_on_the_floor_of_its_cell(scrap):
    scrap.row(0, [(7, ""), (14, "0,1"), (7, "А")])
    for foot in (0, 3.5):
        scrap.line(foot, foot + 3.5 + 7j)
        scrap.line(foot + 1.9 + 5.2j, foot + 3.5 + 7j, foot + 3 + 4.6j)
    assert scrap.read().first(Frame).characteristic is Characteristic.TOTAL_RUNOUT


@pytest.mark.parametrize(("gap", "datum_line"), [(2, None), (20, False)])
def test_frame_that_no_line_comes_near_has_no_datum_line(scrap, gap, datum_line):
    scrap.row(0, [(7, "⊥"), (14, "0,1")])
    scrap.line(-gap + 3j, -gap - 30 + 3j)
    assert scrap.read().first(Frame).datum_line is datum_line


@pytest.mark.parametrize("text", ["В", "-В-"])
def test_small_letter_in_a_large_box_is_a_datum(scrap, text):
    scrap.box(0, 10 + 10j)
    scrap.text(text, 3 + 4j, 2.5)
    assert [datum.letter for datum in scrap.read().all(Datum)] == ["В"]
