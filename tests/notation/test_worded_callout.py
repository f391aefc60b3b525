from decimal import Decimal as D

import pytest

from drawcheck._notation.worded_callout import parse_worded_callout


@pytest.mark.parametrize(
    ("text", "nominal", "tolerance_class", "count", "rest"),
    [
        ("Ø8H7 под штифт", "8", "H7", 1, ""),
        ("Ø8H7 под штифт 2 отв.", "8", "H7", 2, ""),
        ("4 отв. Ø17 под болты М16", "17", None, 4, ""),
        ("Паз 12N9", "12", "N9", 1, ""),
        ("Ø17x4 отв.", "17", None, 4, ""),
        ("n отв. Ø10", "10", None, 1, ""),
        ("Ø40H7 Ⓔ", "40", "H7", 1, ""),
        ("6 отв. Ø6,6, цековать Ø11", "6.6", None, 6, "цековать Ø11"),
        ("Ø50 H9(+0,062)/d9(-0,080/-0,142)", "50", "H9/d9", 1, "H9(+0.062)/d9(-0.080/-0.142)"),
        ("H7 (+0,025)\nØ50\ng6 (⟦-0,009¦-0,025⟧)", "50", "H7/g6", 1, "H7(+0.025)/g6(⟦-0.009¦-0.025⟧)"),
    ],
)
def test_value_is_read_and_other_figures_are_handed_back(text, nominal, tolerance_class, count, rest):
    size, left = parse_worded_callout(text)
    assert (size.nominal, size.tolerance_class, size.count, left) == (D(nominal), tolerance_class, count, rest)


@pytest.mark.parametrize(
    "text", ["Ø20 после сборки +0,1", "Ø20 допуск H7", "Ø25 ГОСТ 2590-2006", "40…45 единиц", "2 детали", "H14 для всех"]
)
def test_what_would_be_half_read_or_is_no_size(text):
    assert parse_worded_callout(text) is None
