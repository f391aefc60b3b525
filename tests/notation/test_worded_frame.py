from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from drawcheck._notation.worded_frame import parse_worded_frames


@pytest.mark.parametrize(
    ("text", "zone", "material"),
    [
        ("Позиционный допуск осей отв. Ø0,6 мм (допуск зависимый)", "0.6", "M"),
        ("ПОЗИЦИОННЫЙ ДОПУСК ОСЕЙ ОТВ. ⌀0.6 ММ. ДОПУСК ЗАВИСИМЫЙ", "0.6", "M"),
        ("Позиционный допуск осей отв. Ø0,6 мм. Допуск зависимый.", "0.6", "M"),
        ("Позиционный допуск осей 4 отв. Ø13 - Ø2 мм (допуск независимый)", "2", None),
        ("Позиционный допуск осей 8 отв. Ø18 Ø1,2", "1.2", None),
        ("Позиционный допуск осей отв. М12 Ø3", "3", None),
        ("Позиционный допуск осей отв. R0,3 мм по ГОСТ 14140-81", "0.6", None),
        ("Позиционный допуск осей отв. Т/2 0,25 мм", "0.5", None),
        ("Позиционный допуск осей отв. 0,3 мм в радиусном выражении", "0.6", None),
        ("Смещение осей отв. от номинального расположения не более 0,2 мм (допуск зависимый)", "0.4", "M"),
        ("Position tolerance of the holes Ø0.4 at MMC", "0.4", "M"),
    ],
)
def test_position(text, zone, material):
    (frame,) = parse_worded_frames(text)
    assert (frame.characteristic, frame.diametral_value, frame.material) == ("position", Decimal(zone), material)
    assert frame.in_words


@pytest.mark.parametrize(
    ("text", "read"),
    [
        ("Допуск плоскостности поверхности А 0,05 мм", [("flatness", "0.05")]),
        ("Непараллельность плоскости Б относительно А не более 20 мкм", [("parallelism", "0.02")]),
        ("Допуск полного радиального биения поверхн. Б 0,1 мм", [("total_runout", "0.1")]),
        ("Допуск круглости и цилиндричности шеек 0,01 мм", [("roundness", "0.01"), ("cylindricity", "0.01")]),
        ("Допуск соосности Ø0,1; допуск торцового биения 0,05", [("coaxiality", "0.1"), ("circular_runout", "0.05")]),
        ("Позиционный допуск осей 4 отв. Ø13 по ГОСТ 14140-81", []),
        ("Позиционный допуск осей отв. Ø13", []),
        ("Позиционные допуски осей 4 отв. Ø11 мм по ГОСТ 14140", []),
        ("Допуск круглости не более половины допуска на размер Ø12 мм", []),
        ("Позиционный допуск осей отв. 1-4 Ø0,4 мм", [("position", "0.4")]),
        ("Позиционный допуск осей групп Ø2 мм, осей отв. в группе Ø1,6 мм", [("position", "2"), ("position", "1.6")]),
        ("Радиальное биение поверхности Б относительно оси 0,05 мм", [("circular_runout", "0.05")]),
        ("Допуск параллельности - по п. 3", []),
        ("Биение проверять на 2 оправках", []),
        ("Неуказанные предельные отклонения ±0,1", []),
    ],
)
def test_characteristics(text, read):
    assert [(frame.characteristic, frame.value) for frame in parse_worded_frames(text)] == [
        (name, Decimal(value)) for name, value in read
    ]


@pytest.mark.parametrize("words", ["0,1 мм на длине 1000 мм", "0,1/1000", "на 1 м не более 0,1 мм"])
def test_tolerance_on_a_length(words):
    (frame,) = parse_worded_frames(f"Допуск прямолинейности {words}")
    assert (frame.value, frame.per_length) == (Decimal("0.1"), 1000)


def test_only_a_letter_called_a_datum_is_one():
    (by_datum,) = parse_worded_frames("Допуск перпендикулярности относительно баз А и Б 0,1 мм")
    (by_surface,) = parse_worded_frames("Допуск перпендикулярности относительно поверхности А 0,1 мм")
    assert (by_datum.datums, by_surface.datums) == (("А", "Б"), ())


@given(st.lists(st.sampled_from(["биения", "Ø", "R", "0", "3", ",", ".", " ", "мм", "/", "на ", "-", ";", "базы А"])))
def test_any_text_gives_a_value_or_no_frame(pieces):
    assert all(frame.value >= 0 for frame in parse_worded_frames("Допуск " + "".join(pieces)))
