from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from drawcheck._notation.general_tolerance import parse_general_tolerance
from drawcheck.model import degrees

USUAL = ("H14", "h14", "±IT14/2")
BY_T = ("+t2", "-t2", "±t2/2")


@pytest.mark.parametrize(
    ("text", "fields"),
    [
        ("H14, h14, ±IT14/2", USUAL),
        ("H14, h14, ±⟦IT14¦2⟧.", USUAL),
        ("Н14, h14, ± IT⟦14¦2⟧", USUAL),
        ("Н14; н14; +-IТ14/2", USUAL),
        ("H14 h14 +/-JT 14 / 2", USUAL),
        ("H14,h14,±(IT14)/2", USUAL),
        ("h14, H14, ±IT14/2", USUAL),
        ("1. Неуказанные предельные отклонения размеров Н14, h14, ±IT14/2.", USUAL),
        ("Неуказ. пред. откл. размеров: отв. по Н14, валов - по h14, остальных - ±IT14/2", USUAL),
        ("НЕУКАЗАННЫЕ ПРЕДЕЛЬНЫЕ ОТКЛОНЕНИЯ: H14, H14, ±IT14/2", USUAL),
        ("Общие допуски по ГОСТ 30893.1: H14, h14, ±IT14/2", USUAL),
        ("2. H14. h14, ±t2/2", ("H14", "h14", "±t2/2")),
        ("H14, h14, ±⟦t2¦2⟧", ("H14", "h14", "±t2/2")),
        ("H12, h12, js12", ("H12", "h12", "js12")),
        ("+t2, −t2, ±t2/2", BY_T),
        ("3.НЕУКАЗАННЫЕ ПРЕДЕЛЬНЫЕ ОТКЛОНЕНИЯ РАЗМЕРОВ: ОТВЕРСТИЙ +t2 ,ВАЛОВ -t2 ,ОСТАЛЬНЫХ ± t2/2", BY_T),
        ("H14, h14,", ("H14", "h14")),
        ("±IT14/2", ("±IT14/2",)),
        ("H14, h14, IT14/2", ("H14", "h14", "IT14/2")),
        ("H14, h14, +IT14/2", ("H14", "h14", "+IT14/2")),
        ("H14, h12, ±IT14", ("H14", "h12", "±IT14")),
        ("H14, H14, ±IT41/2 по чертежу", ("H14", "H14", "±IT41/2")),
        ("Предельные отклонения свободных размеров по 7 классу точности", ()),
    ],
)
def test_fields(text, fields):
    assert parse_general_tolerance(text).fields == fields


@pytest.mark.parametrize(
    ("text", "cited"),
    [
        ("Общие допуски по ГОСТ 30893.1-m", ("GOST 30893.1", "m", None)),
        ("Общие допуски по ГОСТ 30893.1-2002 – т.", ("GOST 30893.1", "m", None)),
        ("ГОСТ 30893,1 - с", ("GOST 30893.1", "c", None)),
        ("Общие допуски по ГОСТ 30893.1, класс точности средний", ("GOST 30893.1", "m", None)),
        ("Общие допуски по ГОСТ 30893.1-x", ("GOST 30893.1", "x", None)),
        ("Общие допуски по ГОСТ 30893.1", ("GOST 30893.1", None, None)),
        ("Общие допуски по ГОСТ 30893.1: H14, h14, ±IT14/2", ("GOST 30893.1", None, None)),
        ("Общие допуски по ГОСТ 30893.1 и ГОСТ 30893.2-mK", ("GOST 30893.2", "m", "K")),
        ("ГОСТ 30893.2-mК", ("GOST 30893.2", "m", "K")),
        ("ГОСТ 30893.1-f, ГОСТ 30893.2-H", ("GOST 30893.1", "f", "H")),
        ("ISO 2768-mK", ("ISO 2768", "m", "K")),
        ("TOLERANCES ISO 2768-MK-E", ("ISO 2768", "m", "K")),
        ("DIN ISO 2768-1 f", ("ISO 2768", "f", None)),
        ("4、未注尺寸公差按GB/T1804-m。", ("GB/T 1804", "m", None)),
        ("Неуказанные предельные отклонения размеров, допуски формы по ОСТ 1 00022-80", ("OST 1 00022", None, None)),
        ("Точность отливки 10-0-0-10 ГОСТ Р 53464-2009", ("GOST R 53464", None, None)),
    ],
)
def test_cited_standard(text, cited):
    note = parse_general_tolerance(text)
    assert (note.standard, note.size_class, note.form_class) == cited


@pytest.mark.parametrize(
    ("text", "sizes", "angles"),
    [
        ("Unless otherwise specified ±0.1", Decimal("0.1"), None),
        ("UNLESS OTHERWISE SPECIFIED DIMENSIONS ±.005, ANGLES ±0°30'", Decimal("0.005"), degrees(0, 30)),
        ("Предельные отклонения размеров ±0,5 мм", Decimal("0.5"), None),
        ("TOLERANCES: .XX ±.01 .XXX ±.005", None, None),
        ("Неуказанные предельные отклонения размеров ±0,5 мм, углов ±1°", Decimal("0.5"), 1),
        ("Неуказанные отклонения размеров до 100 мм ±0,5", None, None),
    ],
)
def test_plain_figures(text, sizes, angles):
    note = parse_general_tolerance(text)
    assert (note.deviation, note.angle_deviation) == (sizes, angles)


@pytest.mark.parametrize(
    "text",
    [
        "Неуказанные радиусы скруглений 2 мм",
        "Неуказанные литейные уклоны 3°",
        "Неуказанные предельные отклонения радиусов ±0,5",
        "Неуказанные допуски формы и расположения по ГОСТ 25069-81",
        "Неуказанные допуски формы и расположения по ОСТ 1 00022-80",
        "Общие допуски формы и расположения - ГОСТ 30893.2-К",
        "ГОСТ 30893.2-K",
        "Неуказанные отклонения формы - в пределах поля допуска размера",
        "Предельные отклонения размеров между осями отв. ±0,2",
        "未注形位公差按GB/T1184-K",
        "未注倒角为C1.5",
        "UNLESS OTHERWISE SPECIFIED BREAK SHARP EDGES",
        "Отверстие Ø10H14 и вал Ø20 h14 обработать совместно",
        "Цементировать h 0,8...1,2; 56...62 HRC",
        "Сварные швы по ГОСТ 5264-80-Т1, Н1",
        "Ø40H7/h6",
        "H14",
        "H12 F7 H14",
        "H98 H97",
        "",
    ],
)
def test_other_notes(text):
    assert parse_general_tolerance(text) is None


@given(
    st.lists(st.sampled_from(["H14", "h", "±", "IT", "/2", "ISO 2768", "-", ",", ".", "1", " ", "⟦", "¦", "⟧", "°"]))
)
def test_any_text_is_read_or_refused(pieces):
    note = parse_general_tolerance("Общие допуски " + "".join(pieces))
    assert all(field.lstrip("±").isascii() for field in note.fields)
