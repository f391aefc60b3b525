from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from drawcheck._notation.gear_table import parse_gear_table
from drawcheck.model import Gearing, GearRow, arcseconds

SPUR = ("Модуль|m|3", "Число зубьев|z|40")


def read(*lines):
    return parse_gear_table(
        [GearRow(**dict(zip(("name", "symbol", "value"), line.split("|"), strict=True))) for line in lines]
    )


def main_values(table):
    return table.module, table.teeth, table.helix_angle, table.accuracy, table.accuracy_standard, table.pitch_diameter


def test_russian_table_in_capitals():
    table = read(
        "МОДУЛЬ|m|3",
        "ЧИСЛО ЗУБЬЕВ|z|55",
        "УГОЛ НАКЛОНА ЗУБЬЕВ|b|12.34",
        "КОЭФФИЦИЕНТ СМЕЩЕНИЯ ИСХОДНОГО КОНТУРА|X|0",
        "СТЕПЕНЬ ТОЧНОСТИ ГОСТ 1643-81||8 - В",
        "||",
        "ДЕЛИТЕЛЬНЫЙ ДИАМЕТР|d|168.90",
        "ОБОЗНАЧЕНИЕ ЧЕРТЕЖА СОПРЯЖЕННОГО КОЛЕСА||АБВ 01.03",
    )
    assert main_values(table) == (3, 55, Decimal("12.34"), "8-B", "GOST 1643-81", Decimal("168.90"))
    assert table.gearing is Gearing.CYLINDRICAL


def test_chinese_table():
    table = read(
        "齿数|z|24",
        "法面模数|mn|3",
        "法面齿形角|αn|20◦",
        "螺旋角|β|15.59◦",
        "精度等级|1|8-8-1J GB/T 10095.1",
        "配对齿轮 齿数||70",
    )
    assert main_values(table) == (3, 24, Decimal("15.59"), "8-8-1J", "GB/T 10095.1", None)


def test_english_table_of_two_columns():
    table = read("Normal module||2.5", "No. of teeth||31", "Quality||7 DIN 3962", "Pitch diameter||77.5 mm")
    assert main_values(table) == (Decimal("2.5"), 31, None, "7", "DIN 3962", Decimal("77.5"))


def test_table_of_symbols_alone():
    assert main_values(read("m||2", "z||20", "d||40")) == (2, 20, None, None, None, 40)


def test_rows_that_only_resemble_the_main_ones_are_passed_over():
    table = read(
        "Число зубьев сопряжённого колеса|z|17",
        "Число зубьев в длине общей нормали|zw|5",
        "Диаметр ролика|d|5,2",
        "Передаточное число зубчатой пары|u|2",
        "Предельное отклонение диаметра вершин||-0,2",
        "Осевой модуль|mx|11",
        "Основной угол наклона|βb|14°",
        "Толщина зуба по дуге делительного диаметра|s|4,7",
        *SPUR,
    )
    assert main_values(table) == (3, 40, None, None, None, None)


@pytest.mark.parametrize(
    ("row", "accuracy", "standard"),
    [
        ("Степень точности по ГОСТ 1643—81|—|8—7—6—Ва", "8-7-6-Ba", "GOST 1643-81"),
        ("Степень точности||Ст. 7-С по ГОСТ1643-72", "7-C", "GOST 1643-72"),
        ("Степень точности по ОСТ 37.001.038-72||8 – 7 – 6 – II", "8-7-6-II", "OST 37.001.038-72"),
        ("Степень точности|7-Ca/V-128|ГОСТ 1643-81", "7-Ca/V-128", "GOST 1643-81"),
        ("Accuracy grade||ISO 1328-1:2013 class 7", "7", "ISO 1328-1:2013"),
        ("Степень точности по ГОСТ 1643-81||—", None, None),
    ],
)
def test_accuracy_is_parted_from_its_standard(row, accuracy, standard):
    table = read(*SPUR, row)
    assert (table.accuracy, table.accuracy_standard) == (accuracy, standard)


@pytest.mark.parametrize(
    ("written", "seconds", "step"),
    [
        ("20°", 72000, 3600),
        ("20⟦0¦⟧", 72000, 3600),
        ("12,5", 45000, 360),
        ("8°06'", 29160, 60),
        ("8° 6' 34''", 29194, 1),
        ("8°06′34″ правое", 29194, 1),
    ],
)
def test_helix_angle_keeps_how_finely_it_is_printed(written, seconds, step):
    table = read(*SPUR, f"Угол наклона|β|{written}")
    assert (arcseconds(table.helix_angle), arcseconds(table.helix_step)) == (seconds, step)


@pytest.mark.parametrize(
    ("name", "symbols", "parameter"),
    [
        (
            "Допуск на колебание измерительного межосевого расстояния за оборот колеса",
            "F\"i Fi'' F⟦″¦i⟧ δ0a δоа",
            "F″i",
        ),
        ("Допуск на колебание измерительного межосевого расстояния на одном зубе", 'f"i fi″ δγa', "f″i"),
        ("Допуск на колебание длины общей нормали", "Vw Fvw δ0L", "Vw"),
        ("Допуск на радиальное биение зубчатого венца", "Fr F⟦¦r⟧ E0 е0", "Fr"),
        ("Допуск на погрешность направления зуба", "Fβ Fb δB0", "Fβ"),
        ("Допуск на погрешность профиля зуба", "ff δf", "ff"),
        ("Предельные отклонения шага зацепления", "fpb ±fрb Δt0", "fpb"),
        ("Непараллельность осей валов", "fx Δx", "fx"),
        ("Перекос осей валов", "fy Δy", "fy"),
        ("Гарантированный боковой зазор", "jmin jnmin Сn", "jmin"),
        ("Предельные отклонения межосевого расстояния", "±fa ΔА", "fa"),
        ("Наименьшее дополнительное смещение исходного контура", "АНе Δмh", "AHe"),
        ("Допуск на смещение исходного контура", "Тн δh", "TH"),
        ("Наименьшее отклонение толщины зуба", "Асе ΔмS", "Ace"),
        ("Допуск на толщину зуба", "Тс δS", "Tc"),
        ("Наименьшее отклонение средней длины общей нормали", "Awme ΔмL", "Awme"),
        ("Допуск на среднюю длину общей нормали", "Twm δL", "Twm"),
        ("Верхнее отклонение измерительного межосевого расстояния", 'Aa"e Δва', "Aa″e"),
        ("Предельные отклонения измерительного межосевого расстояния нижнее", 'Aa"i Δна', "Aa″i"),
        ("Предельные отклонения измерительного межосевого расстояния", 'Aa"', "Aa″"),
        ("Суммарное пятно контакта по высоте, не менее", "", "patch_height"),
        ("Пятно контакта с сопряжённым колесом по длине", "", "patch_length"),
        ("Выпуклость модифицированного профиля", "", "profile_crowning"),
        ("Бочкообразность зуба", "", "lead_crowning"),
        ("Длина общей нормали при числе охватываемых зубьев 5", "W", "W"),
        ("Толщина зуба по постоянной хорде", "", "sc"),
        ("Межосевое расстояние", "aw", "aw"),
        ("Нормальный исходный контур", "", "basic_rack"),
        ("Направление линии зуба", "", "hand"),
        ("Radial runout tolerance", "", "Fr"),
        ("齿圈径向跳动公差", "", "Fr"),
    ],
)
def test_row_is_known_by_its_name_and_by_each_symbol(name, symbols, parameter):
    rows = [f"{name}||1", f"{name.upper()}||1", *(f"Допуск|{symbol}|1" for symbol in symbols.split())]
    assert {row.parameter for row in read(*SPUR, *rows).rows[2:]} == {parameter}


@pytest.mark.parametrize(
    ("row", "numbers", "unit"),
    [
        ("Биение, мкм|Fr|50", ["50"], "µm"),
        ("Биение|Fr|0,050 мм", ["0.050"], "mm"),
        ("Перекос осей на длине 100 мм|fy|.008", ["0.008"], None),
        ("Шаг|fpb|±0,016", ["0.016", "-0.016"], None),
        ("Длина общей нормали|W|41,53⟦−0,07¦-0,11⟧", ["41.53", "-0.07", "-0.11"], None),
        ("Пятно контакта|%|50×70", ["50", "70"], None),
    ],
)
def test_figures_and_unit_of_a_row(row, numbers, unit):
    last = read(*SPUR, row).rows[-1]
    assert ([str(number) for number in last.numbers], last.unit) == (numbers, unit)


@pytest.mark.parametrize(
    ("row", "gearing"),
    [
        ("Угол делительного конуса|δ|26°34'", Gearing.BEVEL),
        ("Степень точности по ГОСТ 1758-81||8-B", Gearing.BEVEL),
        ("Вид сопряжённого червяка||ZA", Gearing.WORM),
        ("Длина нарезанной части|L|250", Gearing.RACK),
        ("Число зубьев сектора||9", Gearing.SECTOR),
    ],
)
def test_other_gearings_are_told_apart(row, gearing):
    assert read(*SPUR, row).gearing is gearing


@pytest.mark.parametrize(
    "rows",
    [
        (*SPUR, "Условное обозначение вала по ГОСТ 6033-80||50×2×9g"),
        (*SPUR, "Угол профиля|α|30°"),
        ("Число зубьев|z|19", "Сопрягаемая цепь Шаг|t|19,05", "Диаметр делительной окружности|dд|115,7"),
        ("Обозначение|m|z", "-01|2|20"),
        ("Модуль упругости|E|210", "Число витков|n|6", "Длина развёрнутой пружины|L|500"),
        (),
    ],
)
def test_other_tables_are_no_gear_tables(rows):
    assert read(*rows) is None


@given(st.lists(st.text("0123456789.,-±°′″⟦¦⟧ mzГОСТ", max_size=12), min_size=4, max_size=4))
def test_any_values_are_read_without_failing(values):
    names = ("Модуль|m", "Число зубьев|z", "Угол наклона|β", "Степень точности|")
    table = read(*(f"{name}|{value}" for name, value in zip(names, values, strict=True)))
    assert table is None or len(table.rows) == 4
