"""Parses the parameters of one entity, and hands them out by type."""

import re
from decimal import Decimal, InvalidOperation
from typing import TypeAlias

from drawcheck._readers.step.damage import MAX_DEPTH, malformed, too_deep
from drawcheck._readers.step.short_names import long_name
from drawcheck._readers.step.strings import decoded

_TOKEN = re.compile(r"[()]|[^\s(),']+|'[^']*+(?:''[^']*+)*+'")
_NUMBER_STARTS = frozenset("+-.0123456789")
_LARGEST_EXPONENT = 12


class Ref(str):
    """`#183`."""

    __slots__ = ()


class Word(str):
    """An enumeration's value, in upper case and without its dots."""

    __slots__ = ()


#: `$` and `*` are None. A typed value such as `LENGTH_MEASURE(1.)` is its bare content.
Value: TypeAlias = "Ref | Word | str | Decimal | tuple[Value, ...] | None"


class Record:
    """The attributes of a simple entity, or of one part of a complex one. A wrong type raises `Damaged`."""

    __slots__ = ("id", "values")

    def __init__(self, id: str, values: tuple[Value, ...]) -> None:
        self.id = id
        self.values = values

    def get(self, index: int) -> Value:
        return self.values[index] if index < len(self.values) else None

    def text(self, index: int) -> str:
        value = self.get(index)
        return value if type(value) is str else ""

    def ref(self, index: int) -> str:
        value = self.get(index)
        if not isinstance(value, Ref):
            raise malformed(self.id)
        return str(value)

    def number(self, index: int) -> Decimal:
        return self._vetted(self.get(index))

    def numbers(self, index: int) -> list[Decimal]:
        return [self._vetted(value) for value in self.items(index)]

    def items(self, index: int) -> tuple[Value, ...]:
        """A list, a single value as a list of one, or nothing."""
        value = self.get(index)
        return value if isinstance(value, tuple) else () if value is None else (value,)

    def refs(self, index: int) -> list[str]:
        return [str(value) for value in self.items(index) if isinstance(value, Ref)]

    def words(self, index: int) -> list[str]:
        return [str(value) for value in self.items(index) if isinstance(value, Word)]

    def _vetted(self, value: Value) -> Decimal:
        if not isinstance(value, Decimal) or not value.is_finite() or value.adjusted() > _LARGEST_EXPONENT:
            raise malformed(self.id)
        return value


def parse(id: str, kind: str, body: str) -> dict[str, Record]:
    """The records of an entity by name. `kind` is empty for a complex one; `body` is from its first bracket on."""
    records: dict[str, Record] = {}
    values: list[Value] = []
    outer: list[tuple[list[Value], str]] = []
    name = ""
    for token in _TOKEN.findall(body):
        if token == "(":
            outer.append((values, name))
            values, name = [], ""
            if len(outer) > MAX_DEPTH:
                raise too_deep(id)
        elif name or not outer:
            raise malformed(id)
        elif token == ")":
            closed = tuple(values)
            values, owner = outer.pop()
            if owner and not kind and len(outer) == 1:
                records[long_name(owner)] = Record(id, closed)
            else:
                values.append(closed[0] if owner and closed else closed)
        elif token[0].isalpha() or token[0] == "!":
            name = token
        else:
            values.append(_value(id, token))
    if outer or len(values) != 1 or not isinstance(values[0], tuple) or not (kind or records):
        raise malformed(id)
    return {kind: Record(id, values[0])} if kind else records


def _value(id: str, token: str) -> Value:
    first = token[0]
    if first == "#":
        return Ref(token)
    if first == "'":
        return decoded(token[1:-1])
    if first == "." == token[-1]:
        return Word(token[1:-1].upper())
    if first in '$*"':
        return None
    if first not in _NUMBER_STARTS:
        raise malformed(id)
    try:
        return Decimal(token)
    except InvalidOperation:
        raise malformed(id) from None
