import json
import re

import pytest

from drawcheck._cli import main


@pytest.fixture
def run(capsys):
    def run(words, *options):
        code = main(["lookup", *words.split(), *options])
        return code, *capsys.readouterr()

    return run


ANSWERS = [
    ("fit 40H7/g6", "+0.025 mm", "GOST 25346"),
    ("fit ф 70 е8", "-0.106 mm", "GOST 25346"),
    ("angle AT8 --length 50", "1′43″", "GOST 8908-81, table 3"),
    ("angle АТ8 L=50", "500 µrad", "GOST 8908-81, table 3"),
    ("measurement ⌀100 h6", "-0.019 mm", "GOST 8.051-81, appendix 3"),
    ("measurement 100 +0,01 -0,012", "6 µm", "GOST 8.051-81, clause 1.1"),
    ("measurement 100h6 --sigma 5,5", "2.2 µm", "GOST 8.051-81, appendix 2"),
    ("mount foundation-rigid --s1 2 --s2 2", "3 mm", "GOST 26082-84, table 1"),
    ("mount foundation-damped S1=1, s2 = 1,0 s3=1", "1.6 mm", "GOST 26082-84, table 3"),
    ("gear 8-7-6 --module 3 --teeth 40 --face-width 25", "70 µm", "OST 37.001.038-72, table 3"),
    ("gear 8—7—6 м=3 Z=40 b=25", "22 µm", "OST 37.001.038-72, table 6"),
    ("gauge ПР (1) S80х10-7h Td2=335", "72.471 mm", "GOST 10071"),
    ("gauge ПР 17 S80x10-7h --crest-tolerance 530", "79.946 mm", "GOST 10278-81"),
]


@pytest.mark.parametrize(("words", "value", "source"), ANSWERS)
def test_a_figure_stands_beside_its_table(run, words, value, source):
    code, out, _ = run(words)
    assert code == 0
    assert any(f" {value}" in line and source in line for line in out.splitlines()), out


@pytest.mark.parametrize("words", [words for words, _, _ in ANSWERS])
def test_json_has_the_same_values_in_both_languages(run, words):
    english, russian = (json.loads(run(words, "--format", "json", "--lang", lang)[1]) for lang in ("en", "ru"))
    assert (english["schema"], english["topic"]) == (1, words.split()[0])
    values = [{key: figure["value"] for key, figure in each["figures"].items()} for each in (english, russian)]
    assert values[0] == values[1]
    assert all(figure["note"] for figure in english["figures"].values() if figure["value"] is None)


def test_json_figure(run):
    figure = json.loads(run("measurement 100h6", "--format", "json")[1])["figures"]["permissible_error"]
    assert (figure["value"], figure["unit"], figure["source"]) == (6, "µm", "GOST 8.051-81, clause 1.1")


def test_russian(run):
    out = run("measurement 100h6", "--lang", "ru")[1]
    assert re.search(r"3,6 мкм +ГОСТ 8\.051-81, п\. 1\.3", out)


def test_the_shop_comes_from_the_settings(run):
    assert "СР-100" in run("measurement 100h6", "--set", "measurement.instruments=СР-100, external, 75-100, 5")[1]


@pytest.mark.parametrize(
    ("words", "says"),
    [
        ("fit", "40H7"),
        ("measurement 600h7", "up to 500"),
        ("measurement 100h6 --sigmma 3", "--sigmma"),
        ("measurement 100h6 --bias 1", "sigma"),
        ("mount mechanizm s1=1", "Did you mean mechanism"),
        ("mount mechanism s4=1", "s4="),
        ("mount mechanism s1=one", "a number"),
        ("gear 8-7-6 m=3", "number of teeth"),
    ],
)
def test_a_wrong_query_gets_one_line_and_exit_2(run, words, says):
    code, out, err = run(words)
    assert (code, out, err.count("\n")) == (2, "", 1)
    assert says in err
