"""Pass and fail cases for the company's rules."""

from functools import partial

from drawcheck.model import Note, TitleBlock
from drawcheck.pack.cases import case, size, thread
from drawcheck_rules.roughness.cases import sign

fit = partial(case, "company-fit-not-allowed", settings={"company.fits": ["Н7/g6", "H8", "k6", "Js9", "А3"]})
grade = partial(case, "company-grade-too-fine", settings={"company.finest_grade": 6})
threaded = partial(case, "company-thread-not-allowed", settings={"company.threads": "М10; M12х1,25-6H; M16; G1/2"})
finish = partial(case, "company-roughness-not-allowed", settings={"company.roughness": ["Ra 1,6", 3.2, "Rz40"]})
material = partial(case, "company-material-not-allowed", settings={"company.materials": ["Сталь 40", "Ст3", "20Х"]})
noted = partial(case, "company-note-missing", settings={"company.required_notes": ["Маркировать", "ГОСТ 30893.1"]})
coded = partial(case, "company-designation-mismatch", settings={"company.designation": r"[А-Я]{4}\.\d{6}\.\d{3}"})

NOTES = (Note(text="МАРКИРОВАТЬ обозначение."), Note(text="Общие допуски по ГОСТ30893.1-m."))

CASES = [
    fit("pass", "a listed fit and its halves", size("Ø40H7/g6"), size("Ø40H7"), size("Ø40g6")),
    fit("pass", "a fit of listed classes", size("Ø40H8/k6")),
    fit("pass", "a bearing's ring", size("Ø40L0/k6")),
    fit("pass", "other spellings and systems", size("10JS9"), size("Ø40А3")),
    fit("pass", "no class", size("40±0,1")),
    fit("error", "another shaft", size("Ø40g7"), says="first: g6"),
    fit("error", "another fit", size("Ø40H7/k6"), says="first: H7/g6"),
    fit("pass", "no list", size("Ø40g7"), settings={}),
    grade("pass", "at the finest", size("Ø40h6")),
    grade("error", "a grade finer", size("Ø40h5"), says="grade 5"),
    grade("error", "half of a fit", size("Ø40H6/g5")),
    grade("pass", "a bearing's ring has no grade", size("Ø40L0/k6")),
    grade("pass", "deviations at IT6", size("Ø40-0,016")),
    grade("error", "deviations under it", size("Ø40-0,015"), says="IT6, 0.016"),
    grade("unjudged", "a class of the OST system", size("Ø40А3")),
    threaded("pass", "any class", thread("M10-6H"), thread("M10-8g")),
    threaded("pass", "the coarse pitch written", thread("M10×1,5")),
    threaded("pass", "the listed class", thread("M12×1,25-6H")),
    threaded("pass", "a pipe thread", thread("G1/2-A")),
    threaded("error", "another class", thread("M12×1,25-7H"), says="first: M12×1.25-6H"),
    threaded("error", "another pitch", thread("M10×1"), says="first: M10"),
    threaded("error", "another diameter", thread("M18"), says="first: M16"),
    threaded("error", "left-handed", thread("M10LH")),
    threaded("error", "another pipe", thread("G3/4"), says="first: G1/2"),
    finish("pass", "listed", sign("Ra 1.60"), sign("Ra 3.2"), sign("Rz 40")),
    finish("error", "between two", sign("Ra 2.5"), says="first: Ra 3.2"),
    finish("error", "another parameter", sign("Rz 3.2"), says="first: Rz 40"),
    material("pass", "with its standard", TitleBlock(material="СТАЛЬ 40 ГОСТ 1050-2013")),
    material("pass", "other spaces", TitleBlock(material="Ст 3 ГОСТ 380-2005")),
    material("pass", "a Latin look-alike", TitleBlock(material="Сталь 20X ГОСТ 4543-2016")),
    material("error", "a longer grade", TitleBlock(material="Сталь 40Х ГОСТ 4543-2016"), says="first: Сталь 40"),
    material("unjudged", "given in a table", TitleBlock(material="См. табл.")),
    noted("pass", "both, in any case and spacing", *NOTES),
    noted("error", "one missing", NOTES[0], says="ГОСТ 30893.1"),
    noted("unjudged", "it may be on another sheet", NOTES[0], whole=False),
    noted("pass", "a model has no notes", size("Ø40"), is_model=True),
    coded("pass", "fits", TitleBlock(designation="АБВГ.711352.001")),
    coded("pass", "Latin look-alikes", TitleBlock(designation="AБBГ.711352.001")),
    coded("error", "a figure short", TitleBlock(designation="АБВГ.71135.001"), says="АБВГ.71135.001"),
    coded("error", "a figure over", TitleBlock(designation="АБВГ.711352.0011")),
]
