import csv
import io
import json
import re
import shutil

import ezdxf
import openpyxl
import pytest

import drawcheck
from drawcheck._cli import main
from drawcheck._plan import writers
from drawcheck._plan.items import Item, Plan
from drawcheck.model import Unjudged
from fixtures.source import DRAWINGS

JOURNAL = DRAWINGS / "measured-journal-clean.dxf"
#: Seven sizes, three roughness signs and the one in the corner.
CHARACTERISTICS = 11
HOSTILE = ["=HYPERLINK(1)", "+1+1", "-02", "@SUM(1)", "1:10", "42-2-01", "1.2.3", "1e5"]


def planned(*options):
    return main(["plan", str(JOURNAL), *map(str, options)])


def with_texts(texts, **fields):
    items = (Item(number=1, kind="size", annotation="a1", text=text, name="length") for text in texts)
    return Plan(path="part.dxf", items=tuple(items), **fields)


def test_text(capsys):
    assert planned() == 0
    (row,) = (line for line in capsys.readouterr().out.splitlines() if "Ø80h7" in line and "diameter" in line)
    assert "79.97 … 80" in row


def test_json(capsys):
    planned("--format", "json")
    plan = json.loads(capsys.readouterr().out)
    (shaft,) = (item for item in plan["items"] if item["nominal"] == 100)
    assert (plan["schema"], len(plan["items"])) == (1, CHARACTERISTICS)
    assert (shaft["smallest"], shaft["accept_from"], shaft["measuring"]["permissible_error_um"]) == (99.978, 99.981, 6)


@pytest.mark.parametrize(
    ("lang", "delimiter", "column", "value"), [("ru", ";", "Наименьший", "99,978"), ("en", ",", "Smallest", "99.978")]
)
def test_csv_is_as_excel_expects_in_each_language(tmp_path, lang, delimiter, column, value):
    planned("-o", tmp_path / "plan.CSV", "--lang", lang)
    data = (tmp_path / "plan.CSV").read_bytes()
    assert data.startswith(b"\xef\xbb\xbf")
    assert data.count(b"\r\n") == data.count(b"\n") == data.count(b"\r")
    assert value in [row[column] for row in csv.DictReader(io.StringIO(data.decode("utf-8-sig")), delimiter=delimiter)]


def test_xlsx_holds_numbers(tmp_path):
    planned("-o", tmp_path / "plan.xlsx")
    heads, *rows = openpyxl.load_workbook(tmp_path / "plan.xlsx").active.values
    assert 99.978 in [row[heads.index("Smallest")] for row in rows]


def test_drawing_text_stays_text(tmp_path):
    stream = io.StringIO()
    writers.write_csv(with_texts(HOSTILE), stream, "en")
    assert [row["On the drawing"] for row in csv.DictReader(io.StringIO(stream.getvalue()))] == [
        f"'{text}" for text in HOSTILE
    ]
    writers.write_xlsx(with_texts(HOSTILE), tmp_path / "plan.xlsx", "en")
    cells = openpyxl.load_workbook(tmp_path / "plan.xlsx").active["D"][1:]
    assert [(cell.value, cell.data_type) for cell in cells] == [(text, "s") for text in HOSTILE]
    stream = io.StringIO()
    writers.write_text(with_texts(["\x1b[2J[red]"]), stream, "en")
    assert "\\x1b[2J[red]" in stream.getvalue()


@pytest.mark.parametrize("write", [writers.write_text, writers.write_csv])
def test_what_was_not_read_is_listed(write):
    stream = io.StringIO()
    write(with_texts(["40"], unjudged=(Unjudged(reason="not understood", text="4O±"),)), stream, "en")
    assert "not in the plan: 4O± — not understood" in stream.getvalue()


def test_ballooned_copy_has_every_number_and_the_same_plan(tmp_path):
    planned("-o", tmp_path / "copy.dxf")
    balloons = ezdxf.readfile(tmp_path / "copy.dxf").query('TEXT[layer=="DRAWCHECK"]')
    assert sorted(int(each.dxf.text) for each in balloons) == list(range(1, CHARACTERISTICS + 1))
    assert drawcheck.plan(tmp_path / "copy.dxf").items == drawcheck.plan(JOURNAL).items


def test_html_has_the_drawing_and_the_limits(tmp_path):
    planned("-o", tmp_path / "plan.html", "--lang", "ru")
    page = (tmp_path / "plan.html").read_text(encoding="utf-8")
    assert "<svg" in page
    assert "99,981 … 99,997" in page


def test_the_drawing_is_never_overwritten(tmp_path, capsys):
    drawing = shutil.copy(JOURNAL, tmp_path)
    assert main(["plan", drawing, "-o", drawing]) == 2
    assert "one of the inputs" in capsys.readouterr().err
    assert (tmp_path / JOURNAL.name).read_bytes() == JOURNAL.read_bytes()


def test_an_unreadable_file_is_named(tmp_path, capsys):
    (tmp_path / "empty.dxf").touch()
    assert main(["plan", str(tmp_path / "empty.dxf")]) == 2
    assert "empty.dxf: the file is empty" in capsys.readouterr().err


def test_a_name_of_another_format_is_refused(tmp_path, capsys):
    assert main(["plan", str(JOURNAL), "-o", str(tmp_path / "plan.pdf")]) == 2
    assert "no report is written as .pdf" in capsys.readouterr().err


@pytest.mark.parametrize(("language", "unit"), [("en", "deg"), ("ru", "град")])
def test_an_angle_has_its_unit_in_csv_and_xlsx(tmp_path, language, unit):
    for name in "plan.csv", "plan.xlsx":
        assert (
            main(["plan", str(JOURNAL.with_name("wedge-clean.dxf")), "--lang", language, "-o", str(tmp_path / name)])
            == 0
        )
    assert unit in re.split("[,;]", (tmp_path / "plan.csv").read_text(encoding="utf-8-sig"))
    assert any(unit in row for row in openpyxl.load_workbook(tmp_path / "plan.xlsx").active.values)
