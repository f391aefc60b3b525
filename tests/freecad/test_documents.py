"""`drawcheck check` on documents that the real FreeCAD has made."""

import zipfile
from decimal import Decimal
from xml.etree import ElementTree

import pytest

import drawcheck
from drawcheck.model import Angle, HolePattern, Note, Roughness, Size, Status, TitleBlock


def checked(path):
    (file,) = drawcheck.check(path).files
    assert file.error is None
    return file


def by_ref(file, kind):
    return {each.refs[0]: each for each in file.annotations if isinstance(each, kind)}


def unread(file):
    return {item.locations[0].ref: item.reason for item in file.unjudged if item.rule is None and item.locations}


@pytest.fixture(scope="module")
def oddities(documents):
    (file,) = drawcheck.check(documents / "oddities.FCStd", {"lang": "en"}).files
    return file


def test_the_faulty_page_gives_exactly_its_faults_and_is_not_changed(documents):
    before = {path: path.read_bytes() for path in documents.glob("faulty*")}
    file = checked(documents / "faulty.FCStd")
    assert sorted((finding.rule, finding.locations[0].ref) for finding in file.findings) == [
        ("angle-tolerance-off-grade", "Cone"),
        ("fit-deviations-mismatch", "Bore"),
        ("gear-accuracy-malformed", "GearTable"),
        ("position-exceeds-clearance", "Holes"),
    ]
    assert {path: path.read_bytes() for path in documents.glob("faulty*")} == before


def test_the_clean_page_is_read_whole_and_passes(documents):
    file = checked(documents / "clean.FCStd")
    assert (file.format, file.findings, unread(file)) == ("freecad", (), {})
    assert by_ref(file, Angle)["Cone"].side_length == 18
    assert {ref: size.internal for ref, size in by_ref(file, Size).items()} == {
        "Bore": True,
        "Holes": True,
        "Tips": False,
        "Width": None,
    }
    pattern = by_ref(file, HolePattern)["Holes"]
    assert sorted(pattern.centres) == [(-48, 0, 0), (0, -48, 0), (0, 48, 0), (48, 0, 0)]
    assert pattern.position.value == Decimal("0.4")
    block = by_ref(file, TitleBlock)["PageTemplate"]
    assert (block.form, block.material, block.paper) == ("first", "Сталь 45 ГОСТ 1050-2013", (420, 297))
    assert by_ref(file, Roughness)["Roughness"].corner


def test_a_frozen_page_is_recomputed_at_true_scale(oddities):
    sizes = by_ref(oddities, Size)
    assert {ref: size.measured for ref, size in sizes.items()} == {"Rounded": 40, "Typed": 126, "Boxed": 70}
    assert sizes["Boxed"].basic


def test_what_prints_otherwise_than_it_is_stored_is_reported(oddities):
    found = {(finding.rule, finding.locations[0].ref) for finding in oddities.findings if finding.locations}
    assert {("deviations-misprinted", "Rounded"), ("size-text-differs", "Typed")} <= found


def test_what_cannot_be_read_is_listed(oddities):
    assert set(unread(oddities)) == {"Lost", "Garbled", "Stamp"}
    assert "lost its edge" in unread(oddities)["Lost"]
    assert "hidden, and so not checked: Hidden" in oddities.remarks


def test_rich_text_and_symbols_are_read(oddities):
    notes = [
        (each.number, each.text) for each in oddities.annotations if isinstance(each, Note) and each.refs == ("Rich",)
    ]
    assert notes == [(1, "Острые кромки притупить."), (2, "R < 1 мм.")]
    assert by_ref(oddities, Roughness)["Sign"].value == Decimal("1.6")


def test_a_part_with_no_page_gives_its_holes_and_no_pass(documents):
    file = checked(documents / "part.FCStd")
    assert file.status is Status.NO_ANNOTATIONS
    assert sorted((each.count, each.diameter) for each in file.annotations) == [(1, 40), (4, 9)]


def test_a_scripted_object_keeps_its_shape_without_its_code(documents, tmp_path):
    python = '<Python value="bnVsbA==" encoded="yes" module="some_addon" class="Wheel"/>'
    proxy = f'<Property name="Proxy" type="App::PropertyPythonObject">{python}</Property>'
    with (
        zipfile.ZipFile(documents / "clean.FCStd") as original,
        zipfile.ZipFile(tmp_path / "scripted.FCStd", "w") as copy,
    ):
        for name in original.namelist():
            content = original.read(name)
            if name == "Document.xml":
                content = _with_proxy(content.decode(), proxy)
            copy.writestr(name, content)
    assert by_ref(checked(tmp_path / "scripted.FCStd"), Size)["Bore"].measured == 40


def _with_proxy(index, proxy):
    root = ElementTree.fromstring(index)
    root.find("Objects/Object[@name='Wheel']").set("type", "Part::FeaturePython")
    properties = root.find("ObjectData/Object[@name='Wheel']/Properties")
    properties.append(ElementTree.fromstring(proxy))
    properties.set("Count", str(int(properties.get("Count")) + 1))
    return ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)


@pytest.mark.parametrize(
    ("name", "evaluated", "without_value"),
    [
        # Five dimensions are on complex sections, which FreeCAD 0.20 does not have.
        ("knot-back", 10, {"Dimension010", "Dimension011", "Dimension012", "Dimension013", "Dimension014"}),
        ("tool-post-shaft", 7, {"Dimension002"}),
    ],
)
def test_every_dimension_of_a_real_document_is_read_or_listed(documents, corpus, name, evaluated, without_value):
    file = checked(corpus / "freecad" / f"{name}.FCStd")
    read, listed = by_ref(file, Size | Angle), {ref for ref in unread(file) if ref.startswith("Dimension")}
    assert all(each.nominal for each in read.values())
    assert len(read) + len(listed) == evaluated + len(without_value)
    assert listed <= without_value
