"""A lazy reader of ISO 10303-21: one pass finds the entities, and each is parsed only when it is asked for."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable

from drawcheck._readers.step.damage import MAX_DEPTH, dangling, malformed, too_deep
from drawcheck._readers.step.records import Record, parse
from drawcheck._readers.step.short_names import long_name
from drawcheck._readers.step.strings import decoded
from drawcheck.model import Text, Unreadable

_START = re.compile(rb"ISO-10303-21\s*;", re.IGNORECASE)
_END = re.compile(rb"END-ISO-10303-21\s*;", re.IGNORECASE)
_STRING_OR_COMMENT = re.compile(rb"'[^']*+'|/\*.*?(?:\*/|\Z)", re.DOTALL)
_ALL_BUT_MARKS = bytes(set(range(256)) - set(b"';=/*"))
_COMMENT = rb"/\*(?>.*?\*/)"
_DATA_MARK = rb";(?:\s|%b)*+DATA\b" % _COMMENT
_HEADER = re.compile(
    rb"(?:[^'/;]++|'[^']*+'|%b|/(?!\*)|(?!%b);)*+(?=;)" % (_COMMENT, _DATA_MARK), re.IGNORECASE | re.DOTALL
)
#: An author called O'Neill, written with one apostrophe, need not cost the model.
_CARELESS_HEADER = re.compile(rb".*?ENDSEC\s*+(?=;\s*+DATA\b)", re.IGNORECASE | re.DOTALL)
_NEST = "(" * MAX_DEPTH
_PADDED_ID = re.compile(r"('[^']*+')|#0+(?=\d)")
_ENTITY = re.compile(r";\s*+(#\d++)\s*+=\s*+(!?\w*+)", re.ASCII)
_SECTION_MARK = re.compile(r"\s*+(?:ENDSEC|DATA\s*+(?:\(.*\))?)?\s*+", re.IGNORECASE)
_REF = re.compile(r"#\d+")
_PART_NAME = re.compile(r"'[^']*+'|\.\w++\.|([A-Za-z]\w*+)")
_STRING = re.compile(r"(?:'[^']*+')++")

_NOT_STEP = Text(
    "this is no STEP file: it does not begin with ISO-10303-21", "это не файл STEP: в начале нет ISO-10303-21"
)
_CUT_OFF = Text(
    "the file is cut off: it does not end with END-ISO-10303-21", "файл обрезан: в конце нет END-ISO-10303-21"
)
_NO_DATA = Text("the file has no entities in a DATA section", "в файле нет объектов в разделе DATA")
_OPEN_STRING = Text("a string in the file is never closed", "в файле есть строка без закрывающего апострофа")
_STRAY = Text("the record after {id} is malformed", "запись после {id} содержит ошибку")
_TWICE = Text("entity {id} is defined twice", "объект {id} определён дважды")


class Exchange:
    """The entities of an exchange file, each known by an id such as `#183`."""

    def __init__(self, data: bytes) -> None:
        self.header, text, marks = _sections(data)
        pieces = _split(text)
        self._ids: list[str] = pieces[1::3]
        self._bodies: list[str] = pieces[3::3]
        written = pieces[2::3]
        if not self._ids:
            raise Unreadable(_NO_DATA)
        names = {name: long_name(name) for name in set(written)}
        self._kinds: list[str] = list(map(names.__getitem__, written))
        self._row = dict(zip(self._ids, range(len(self._ids)), strict=True))
        self._parsed: dict[str, dict[str, Record]] = {}
        self._complex: dict[str, frozenset[str]] = {}
        self._vet(pieces[0], marks, is_deep=_NEST in text)
        self._by_kind = self._grouped()

    def __contains__(self, id: str) -> bool:
        return id in self._row

    def kinds_present(self) -> Collection[str]:
        return self._by_kind.keys()

    def all(self, *kinds: str) -> list[str]:
        """The entities of these kinds, simple or complex, in the order of the file."""
        found = [ids for kind in kinds if (ids := self._by_kind.get(kind))]
        return found[0] if len(found) == 1 else self.in_order(id for ids in found for id in ids)

    def in_order(self, ids: Iterable[str]) -> list[str]:
        return sorted(set(ids), key=self._row.__getitem__)

    def kind(self, id: str) -> str:
        """The name of a simple entity. A complex one has none."""
        try:
            return self._kinds[self._row[id]]
        except KeyError:
            raise dangling(id) from None

    def kinds(self, id: str) -> Collection[str]:
        kind = self.kind(id)
        return (kind,) if kind else self._complex[id]

    def body(self, id: str) -> str:
        """The parameters as written, with no line breaks or comments."""
        try:
            return self._bodies[self._row[id]]
        except KeyError:
            raise dangling(id) from None

    def links(self, id: str, at_least: int = 0) -> list[str]:
        """The references after an entity's last string: for geometry, all of them. Far quicker than parsing."""
        try:
            body = self._bodies[self._row[id]]
        except KeyError:
            raise dangling(id) from None
        found: list[str] = _REF.findall(body, body.rfind("'") + 1)
        if len(found) < at_least:
            raise malformed(id)
        return found

    def name(self, id: str) -> str:
        """An entity's first string."""
        found = _STRING.search(self.body(id))
        return decoded(found[0][1:-1]).strip() if found else ""

    def references(self, id: str) -> list[str]:
        return _REF.findall(_STRING.sub("", self.body(id)))

    def records(self, id: str) -> dict[str, Record]:
        if id not in self._parsed:
            self._parsed[id] = parse(id, self.kind(id), self.body(id))
        return self._parsed[id]

    def record(self, id: str, part: str = "", inherited: int = 0) -> Record:
        """The attributes that `part` declares. In a simple entity they follow the `inherited` ones."""
        records = self.records(id)
        if kind := self.kind(id):
            return Record(id, records[kind].values[inherited:]) if inherited else records[kind]
        if part not in records:
            raise malformed(id)
        return records[part]

    def audit(self) -> None:
        """Parse everything and follow every reference, to name the damage in a file that gave nothing."""
        for id, kind, body in zip(self._ids, self._kinds, self._bodies, strict=True):
            parse(id, kind, body)
            for target in self.references(id):
                self.kind(target)

    def _vet(self, before_first: str, marks: bytes, is_deep: bool) -> None:
        """Refuse what would make an entity go missing unnoticed, such as a lost semicolon."""
        if len(self._row) != len(self._ids):
            raise Unreadable(_TWICE.format(id=next(id for row, id in enumerate(self._ids) if self._row[id] != row)))
        _only_section_marks(before_first, "DATA")
        count = len(self._ids)
        is_plain = marks.count(b";") == count + before_first.count(";") + self._bodies[-1].count(";")
        is_plain = is_plain and marks.count(b"=") == count and not is_deep
        for row in [count - 1] if is_plain else range(count):
            body = self._bodies[row]
            if ";" in body or "=" in body or (is_deep and _NEST in body):
                self._bodies[row] = _trimmed(self._ids[row], body)

    def _grouped(self) -> dict[str, list[str]]:
        by_kind = defaultdict(list)
        for id, kind in zip(self._ids, self._kinds, strict=True):
            by_kind[kind].append(id)
        shared: set[str] = set()
        for id in by_kind.pop("", ()):
            self._complex[id] = frozenset(map(long_name, filter(None, _PART_NAME.findall(self.body(id)))))
            shared |= self._complex[id]
            for kind in self._complex[id]:
                by_kind[kind].append(id)
        return {**by_kind, **{kind: self.in_order(by_kind[kind]) for kind in sorted(shared)}}


def _sections(data: bytes) -> tuple[str, str, bytes]:
    """The header, the data, and the data's punctuation. No comment, line break or semicolon in a string is left."""
    # Part 21 ignores line breaks everywhere, and exporters do break strings and numbers.
    data = data.replace(b"\n", b"").replace(b"\r", b"")
    start = _START.search(data, 0, 2**16)
    if not start:
        raise Unreadable(_NOT_STEP)
    end = _END.search(data, max(start.end(), len(data) - 256)) or _END.search(data, start.end())
    if not end:
        raise Unreadable(_CUT_OFF)
    first = _HEADER.match(data, start.end(), end.start()) or _CARELESS_HEADER.match(data, start.end(), end.start())
    if not first:
        raise Unreadable(_NO_DATA)
    entities = data[first.end() : end.start()]
    marks = entities.translate(None, _ALL_BUT_MARKS)
    if b"/*" in marks or _has_semicolon_in_string(marks):
        entities = _STRING_OR_COMMENT.sub(_cleaned, entities)
        marks = entities.translate(None, _ALL_BUT_MARKS)
        if _has_semicolon_in_string(marks):
            raise Unreadable(_OPEN_STRING)
    return first[0].decode("latin-1"), entities.decode("latin-1"), marks


def _has_semicolon_in_string(marks: bytes) -> bool:
    """Between two real semicolons, apostrophes come in pairs."""
    return b"'" in marks.translate(None, b"=/*").replace(b"''", b"")


def _cleaned(found: re.Match[bytes]) -> bytes:
    return found[0].replace(b";", rb"\X\3B") if found[0].startswith(b"'") else b""


def _split(text: str) -> list[str]:
    """What precedes the first entity, then the id, the name and the body of each."""
    pieces = _ENTITY.split(text)
    if min(pieces[1::3], default="").startswith("#0"):  # `#007` is `#7`.
        return _ENTITY.split(_PADDED_ID.sub(lambda found: found[1] or "#", text))
    return pieces


def _trimmed(id: str, written: str) -> str:
    """An entity's body without the section marks that may follow it."""
    body, _, rest = written.partition(";")
    _only_section_marks(rest, id)
    bare = _STRING.sub("", body)
    if "=" in bare:
        raise malformed(id)
    if _NEST in bare:
        raise too_deep(id)
    return body


def _only_section_marks(between: str, after: str) -> None:
    if not all(map(_SECTION_MARK.fullmatch, between.split(";"))):
        raise Unreadable(_STRAY.format(id=after))
