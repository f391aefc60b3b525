"""Reads tolerances of form and position given in words: «Позиционный допуск осей отв. Ø0,6 мм (допуск зависимый)»."""

import re
from decimal import Decimal

from drawcheck._notation.signs import as_printed
from drawcheck.model import Characteristic, Frame, latin

_NAMES = {
    Characteristic.POSITION: r"позиционн\w+|смещени\w(?=.*номинальн\w+\s+(?:рас)?полож)|position(?:al)?",
    Characteristic.TOTAL_RUNOUT: r"полн\w+\s+(?:\w+\s+){0,3}?биени\w|total\s+run-?out",
    Characteristic.CIRCULAR_RUNOUT: r"биени\w|run-?out",
    Characteristic.LONGITUDINAL_PROFILE: r"профиля\s+продольного\s+сечения",
    Characteristic.LINE_PROFILE: r"формы\s+заданного\s+профиля",
    Characteristic.SURFACE_PROFILE: r"формы\s+заданной\s+поверхности",
    Characteristic.STRAIGHTNESS: r"(?:не)?прямолинейност\w|straightness",
    # «Плоскости» is a plane, and «плоскостности» its flatness.
    Characteristic.FLATNESS: r"(?:не)?плоскостност\w|flatness",
    Characteristic.ROUNDNESS: r"(?:не)?круглост\w|roundness|circularity",
    Characteristic.CYLINDRICITY: r"(?:не)?цилиндричност\w|cylindricity",
    Characteristic.PARALLELISM: r"(?:не)?паралл?ельност\w|parallelism",
    Characteristic.PERPENDICULARITY: r"(?:не)?перпендикулярност\w|perpendicularity",
    Characteristic.ANGULARITY: r"(?<=допуск )наклона|angularity",
    Characteristic.COAXIALITY: r"(?:не)?соосност\w|concentricity|coaxiality",
    Characteristic.SYMMETRY: r"(?:не)?симметричност\w",
    Characteristic.AXIS_INTERSECTION: r"(?:не)?пересечени\w\s+осей",
}
_NAME = re.compile("|".join(rf"(?P<{kind.value}>\b(?:{words})\b)" for kind, words in _NAMES.items()), re.IGNORECASE)
_IS_TOLERANCE = re.compile(
    r"допуск|отклонени|не\s+более|не\s+должн|tolerance|within|\bmax\b|\d[.,]\d+\s*мм", re.IGNORECASE
)
_SENTENCE_END = re.compile(r";|(?<=[.])\s+(?=[А-ЯA-Z][а-яa-z]{3})(?!Допуск\s+(?:не)?зависим)")
_CITATION = re.compile(r"(?:ГОСТ|ОСТ|ISO|ТУ)\s*Р?\s*[\d.\s-]*\d|\b(?:п|поз|табл|рис)\.\s*\d+", re.IGNORECASE)

_NUMBER = r"\d{1,9}(?:[.,]\d{1,9})?"
_PER_LENGTH = re.compile(
    rf"(?:\bна\s+(?:длин\w|кажд\w+|участке)?|(?<![TТ])/|\bper)\s*({_NUMBER})\s*(?:(м|m)\b|мм|mm)?", re.IGNORECASE
)
_ZONE_SIGNS = "Ø⌀∅øфФ"
_VALUE = re.compile(
    rf"(?:(?P<sign>[{_ZONE_SIGNS}]|R|[TТ]/2|[TТ](?=\s*=?\s*\d))\s*=?\s*|(?<![\w.,±+/×]))(?P<number>{_NUMBER})(?![.,]?\d)"
    r"\s*(?P<unit>мкм|µm|мм|mm)?(?!\w|\s*(?:°|['′%±+×]|отв|паз|шт|мест|hole))",
    re.IGNORECASE,
)
_BEFORE_VALUE = re.compile(r"(?:более|превышать|within|(?<!\d)[-–—:=≤])\s*$", re.IGNORECASE)
_NEXT_AXES = re.compile(r",\s*(?:а\s+)?(?=осей)", re.IGNORECASE)
_DEPENDENT = re.compile(r"(?<!не)(?<!не )зависим(?:ый|ые|ого)|Ⓜ|\bMMC\b", re.IGNORECASE)
_DATUMS = re.compile(r"(?i:\bбаз\w*|\bdatums?)\s+((?:[А-ЯA-Z](?:-?[А-ЯA-Z])?\b(?:\s*,\s*|\s+и\s+|\s+and\s+)?)+)")
#: The series of tolerances ends here, so a larger figure is a feature's size.
_LARGEST = 16
#: Over this, a diameter that no «не более» or dash announces is a hole's, not a zone's.
_LARGEST_BARE_ZONE = 6
_LONGEST_NOTE = 2000


def parse_worded_frames(text: str) -> list[Frame]:
    """One frame for each characteristic that a note gives a figure for."""
    note = as_printed(text)
    if len(note) > _LONGEST_NOTE or not _IS_TOLERANCE.search(note):
        return []
    return [frame for sentence in _SENTENCE_END.split(note) for frame in _frames(_CITATION.sub(" ", sentence), note)]


def _frames(sentence: str, note: str) -> list[Frame]:
    """Characteristics named together share the figure that follows them."""
    names = list(_NAME.finditer(sentence))
    frames: list[Frame] = []
    waiting: list[Characteristic] = []
    for name, end in zip(names, [*(later.start() for later in names[1:]), len(sentence)], strict=False):
        waiting.append(Characteristic(str(name.lastgroup)))
        read = [
            _frame(kind, value, clause, sentence, note)
            for clause in _NEXT_AXES.split(sentence[name.end() : end])
            if (value := _value(_PER_LENGTH.sub(" ", clause)))
            for kind in dict.fromkeys(waiting)
        ]
        if read:
            frames += read
            waiting = []
    return frames


def _value(clause: str) -> re.Match[str] | None:
    """The tolerance among the figures, of which others are sizes: «осей 4 отв. Ø18 - Ø0,6 мм»."""
    figures = [found for found in _VALUE.finditer(clause) if _millimetres(found) <= _LARGEST]
    if announced := [found for found in figures if _BEFORE_VALUE.search(clause, 0, found.start())]:
        return announced[-1]
    bare = [found for found in figures if not found["sign"] or _millimetres(found) <= _LARGEST_BARE_ZONE]
    marked = [found for found in bare if found["unit"] or _millimetres(found) < 1]
    last = [found for found in bare if not clause[found.end() :].strip(" .Ⓜ")]
    return next(reversed(marked or last), None)


def _millimetres(figure: re.Match[str]) -> Decimal:
    number = Decimal(figure["number"].replace(",", "."))
    return number / 1000 if (figure["unit"] or "").lower() in ("мкм", "µm") else number


def _frame(kind: Characteristic, value: re.Match[str], clause: str, sentence: str, note: str) -> Frame:
    sign = latin(value["sign"] or "").upper()
    words = sentence.lower()
    # The older «смещение осей от номинального расположения» is measured from the true position, so it is a radius.
    by_shift = kind is Characteristic.POSITION and "смещени" in words and "позиционн" not in words
    diametral = (sign != "" and sign in _ZONE_SIGNS) or "диаметральн" in words
    datums = _DATUMS.search(clause)
    per_length = _PER_LENGTH.search(clause)
    return Frame(
        text=note,
        characteristic=kind,
        value=_millimetres(value),
        diametral=diametral,
        radial=not diametral and (sign in ("R", "T/2") or "радиусн" in words or by_shift),
        material="M" if _DEPENDENT.search(sentence) else None,
        datums=tuple(re.findall(r"\b[А-ЯA-Z](?:-?[А-ЯA-Z])?\b", datums[1])) if datums else (),
        per_length=Decimal(per_length[1].replace(",", ".")) * (1000 if per_length[2] else 1) if per_length else None,
        datum_line=None,
        in_words=True,
    )
