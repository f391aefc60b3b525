"""Checks one file: read it, number its annotations, run the rules."""

from drawcheck._engine.judging import Judgement
from drawcheck._engine.numbering import numbered
from drawcheck._engine.packs import installed
from drawcheck._engine.settings import Settings
from drawcheck._readers import Reading, ReadOptions, read
from drawcheck.model import Drawing, FileReport, HolePattern, Letter, Note, Status, Table, Unjudged, Unreadable


def check_bytes(path: str, data: bytes, settings: Settings) -> FileReport:
    try:
        return judged(path, read(data, ReadOptions()), settings)
    except Unreadable as error:
        return FileReport(path=path, status=Status.UNREADABLE, error=error.cause(settings.language))


def judged(path: str, reading: Reading, settings: Settings) -> FileReport:
    language = settings.language
    drawings = numbered(reading.drawings)
    annotated = [drawing for drawing in drawings if _has_annotations(drawing)]
    rules = [rule for rule in installed().rules.values() if settings.selects(rule)]
    judgement = Judgement(settings)
    for drawing in annotated:
        judgement.judge(drawing, rules)
    unread = [
        Unjudged(reason=item.reason(language), text=item.text, locations=item.locations)
        for drawing in drawings
        for item in drawing.unread
    ]
    not_run = [Unjudged(reason=failure(language)) for failure in installed().failures]
    return FileReport(
        path=path,
        status=Status.CHECKED if annotated else Status.NO_ANNOTATIONS,
        format=reading.format,
        annotations=tuple(annotation for drawing in drawings for annotation in drawing.annotations),
        findings=tuple(judgement.findings),
        unjudged=(*not_run, *unread, *judgement.unjudged),
        remarks=tuple(dict.fromkeys(remark(language) for drawing in drawings for remark in drawing.remarks)),
        tallies=tuple(judgement.tallies),
    )


def _has_annotations(drawing: Drawing) -> bool:
    """Bare geometry and stray words are not something to judge."""
    return any(not isinstance(each, HolePattern | Letter | Note | Table) for each in drawing.annotations)
