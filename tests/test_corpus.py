"""Whole checks of the real drawings."""

import pytest

import drawcheck
from benchmarks.faults.untouched import held_true, reported


@pytest.mark.parametrize(
    ("name", "rule", "handles"),
    [
        ("kompas-roller.dxf", "deviations-reversed", {"25D", "270"}),
        ("autocad-gear-shaft.dxf", "deviations-notation", {"4F4", "4F7", "BFF"}),
        ("inventor-gear.dxf", "gear-accuracy-malformed", {"D4D"}),
        ("inventor-gear.dxf", "gear-pitch-diameter-mismatch", {"D48"}),
    ],
)
def test_known_fault_is_found_at_its_place(corpus, name, rule, handles):
    findings = drawcheck.check(corpus / "dxf" / name).findings
    assert {finding.locations[0].ref for finding in findings if finding.rule == rule} == handles


def test_every_error_has_been_held_against_its_drawing(corpus):
    doubtful = reported([*corpus.glob("dxf/*"), *corpus.glob("dwg/*")]) - held_true()
    assert [key for key in doubtful if key[1] == "error"] == []


def test_a_dwg_gives_the_findings_of_its_dxf_twin(corpus):
    twins = [(dwg, corpus / "dxf" / f"{dwg.stem}.dxf") for dwg in sorted(corpus.glob("dwg/*"))]
    twins = [pair for pair in twins if pair[1].exists()]
    assert len(twins) == 6
    for pair in twins:
        one, other = (sorted((each.rule, each.message) for each in drawcheck.check(file).findings) for file in pair)
        assert one == other, pair[0].name
