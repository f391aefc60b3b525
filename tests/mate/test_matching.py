from cmath import rect
from math import tau

import pytest
from hypothesis import given
from hypothesis import strategies as st

from drawcheck._mate.matching import match

ODD = [0j, 300 + 0j, 320 + 180j, 40 + 250j, 130 + 60j]
SPOTS = st.lists(st.tuples(st.integers(0, 12), st.integers(0, 12)), min_size=2, max_size=9, unique=True)


def circle(count, diameter):
    return [rect(diameter / 2, tau * step / count) for step in range(count)]


@given(SPOTS, st.floats(0, tau), st.booleans(), st.randoms(use_true_random=False))
def test_any_pattern_matches_itself_turned_mirrored_and_shuffled(spots, turn, mirrored, random):
    first = [complex(*spot) * 40 for spot in spots]
    second = [(each.conjugate() if mirrored else each) * rect(1, turn) + 500 - 70j for each in first]
    random.shuffle(second)
    found = match(first, second, 18, 0.1)
    assert found.least_offset < 0.005
    assert sorted(other for _, other in found.pairs) == list(range(len(first)))


def test_a_mirror_image_is_told_only_where_it_is_needed():
    assert match(ODD, [each.conjugate() for each in ODD], 18, 0.1).mirrored
    assert not match(circle(6, 100), [each.conjugate() for each in circle(6, 100)], 18, 0.1).mirrored


@pytest.mark.parametrize("misplaced", range(len(ODD)))
def test_one_misplaced_hole_takes_all_the_blame(misplaced):
    second = [each + (3j if index == misplaced else 0) for index, each in enumerate(ODD)]
    found = match(ODD, second, 18, 0.1)
    assert found.offsets == pytest.approx([3 * (index == misplaced) for index in range(len(ODD))], abs=0.01)
    assert found.least_offset < 1.51


def test_the_least_offset_shares_an_error_between_the_holes():
    assert match(circle(8, 200), circle(8, 202), 18, 0.1).least_offset == pytest.approx(1, abs=0.001)
    assert match([0j, 50, 100, 400], [0j, 50, 100, 402], 18, 1.1).offsets == pytest.approx([1] * 4, abs=0.01)


def test_a_smaller_pattern_is_found_in_a_larger():
    found = match(circle(12, 300), circle(4, 300), 18, 0.1)
    assert (len(found.pairs), found.least_offset) == (4, pytest.approx(0, abs=0.001))
