"""From a drawing's database to its sheets."""

import re

from drawcheck._readers.cad.database import MODEL_SPACE, Database
from drawcheck._readers.cad.decoding import Decoder
from drawcheck._readers.cad.entity import Entity
from drawcheck._readers.cad.limits import check_expansion
from drawcheck._readers.cad.placing import Placer
from drawcheck._readers.reading import ReadOptions
from drawcheck._sheet import GroupKind, Sheet, Sheets


def sheets_of(database: Database, options: ReadOptions) -> Sheets:
    decoder = Decoder(database, options.pictures)
    spaces = {"Model": decoder.entities(MODEL_SPACE)}
    for layout in database.layouts:
        spaces[layout.name] = list(decoder.entities(layout.block))
    loose = [
        Entity(kind=GroupKind.BLOCK, ref=b.ref, block=k)
        for k, b in database.blocks.items()
        if re.fullmatch(r"\*I\d+", k) and not any(e.block for e in decoder.entities(k))
    ]
    if loose:
        spaces[database.layouts[0].name] += loose
    check_expansion([entity for space in spaces.values() for entity in space], decoder, options)
    placer = Placer(decoder)
    placed = {name: placer.placed(entities) for name, entities in spaces.items()}
    sheets = [
        Sheet(name=name, runs=tuple(p.runs), strokes=tuple(p.strokes))
        for name, p in placed.items()
        if p.runs or p.strokes
    ]
    return Sheets(sheets=tuple(sheets), inches=decoder.styles.inches, remarks=tuple(database.remarks))
