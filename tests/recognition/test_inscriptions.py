import pytest

from drawcheck._recognition.notes import read_requirements
from drawcheck.model import GearTable, GeneralTolerance, Location, Note, Roughness, Size


@pytest.mark.parametrize(
    ("lines", "items"),
    [
        (["1 40...45 HRC.", "2 Острые кромки", "притупить."], [(1, "40...45 HRC."), (2, "Острые кромки притупить.")]),
        (
            ["1. Снять фаски", "0,4...0,6 мм.", "3. Маркировать."],
            [(1, "Снять фаски 0,4...0,6 мм."), (3, "Маркировать.")],
        ),
        (["1.Калить на длине", "20 мм от торца."], [(1, "Калить на длине 20 мм от торца.")]),
        (["1.40...45 HRC", "2.*Размер для справок"], [(1, "40...45 HRC"), (2, "*Размер для справок")]),
        (["Технические требования", "Покрытие: Ц9."], [(None, "Покрытие: Ц9.")]),
    ],
)
def test_items_of_the_requirements(lines, items):
    read = read_requirements(lines, Location(ref="1", sheet="Page"))
    assert [(note.number, note.text) for note in read if isinstance(note, Note)] == items


def test_numbers_apart_from_their_notes_and_a_drawn_fraction(scrap):
    for text, at in [("1", 10j), ("Твёрдость 40...45 HRC.", 6 + 10j), ("2", 0), ("H14, h14, ±", 6)]:
        scrap.text(text, at)
    scrap.text("IT14", 33 + 2.6j)
    scrap.line(33 + 1.8j, 42 + 1.8j)
    scrap.text("2", 36 - 2.6j)
    drawing = scrap.read()
    assert [note.number for note in drawing.all(Note)] == [1, 2]
    assert drawing.first(GeneralTolerance).text.replace(" ", "") == "H14,h14,±IT14/2"
    assert drawing.all(Size) == []


def test_letter_size_takes_its_values_from_a_table_with_merged_cells(scrap):
    scrap.dimension(0, 50, 15, "L-0,05")
    scrap.row(100 + 21j, [(35, "Обозначение"), (15, "L")])
    scrap.row(100 + 14j, [(35, "42-01"), (15, "75")])
    scrap.row(100 + 7j, [(35, "-02")])
    scrap.row(100, [(35, "-03")])
    scrap.row(135, [(15, "80,5")], height=14)
    variants = scrap.read().first(Size).variants
    assert [(each.name, float(each.nominal), float(each.lower)) for each in variants] == [
        ("42-01", 75, -0.05),
        ("-02", 80.5, -0.05),
        ("-03", 80.5, -0.05),
    ]


def test_cluster_gear_has_a_column_for_each_rim(scrap):
    rows = [("Модуль", "m", "3", "2,5"), ("Число зубьев", "z", "40", "22"), ("Делительный диаметр", "d", "120", "55")]
    for level, row in enumerate(rows):
        scrap.row(-7j * level, zip((65, 10, 18, 18), row, strict=True))
    assert [(gear.teeth, gear.pitch_diameter) for gear in scrap.read().all(GearTable)] == [(40, 120), (22, 55)]


def test_gear_table_with_no_lines_is_read_by_its_rows(scrap):
    rows = [("Модуль", "m", "3"), ("Число зубьев", "z", "40"), ("Степень точности", "-", "8-7-6-B")]
    for level, row in enumerate(rows):
        for left, text in zip((0, 65, 80), row, strict=True):
            scrap.text(text, left - 8j * level)
    gear = scrap.read().first(GearTable)
    assert (gear.module, gear.teeth, gear.accuracy) == (3, 40, "8-7-6-B")


def test_bare_number_over_a_tick_is_roughness(scrap):
    scrap.line(-20, 20)
    scrap.line(-2 + 3.46j, 0, 4.5 + 7.8j)
    scrap.text("1,25", -6 + 4.5j)
    assert [(sign.parameter, float(sign.value), sign.corner) for sign in scrap.read().all(Roughness)] == [
        ("Ra", 1.25, False)
    ]
