"""Prints whether two parts bolt together."""

from typing import TextIO

from drawcheck._mate.result import Hole, MatedPart, Mating
from drawcheck._reports.terminal import Style, Terminal
from drawcheck._reports.text import print_finding
from drawcheck._reports.wording import UNJUDGED, in_order, place
from drawcheck.model import Language, Text
from drawcheck_rules.mounts.settings import Role

_VERDICTS = {
    True: (
        Text("The worst case assembles, with a margin of {margin} mm", "Собирается в худшем случае, запас {margin} мм"),
        Style.GREEN,
    ),
    False: (
        Text("It does not assemble; the margin is {margin} mm", "Собираемость не обеспечена; запас {margin} мм"),
        Style.RED,
    ),
    None: (
        Text(
            "Undecided; by what is known the margin is {margin} mm",
            "Собираемость не определена; по известным данным запас {margin} мм",
        ),
        Style.YELLOW,
    ),
}
_FAILS_WHATEVER_THE_MARGIN = Text("It does not assemble: see the errors above", "Не собирается: см. ошибки выше")
_HOLES = Text(
    "{count} holes {sign}{diameter}, clearance {clearance} mm, positional tolerance {tolerance}",
    "{count} отв. {sign}{diameter}, зазор {clearance} мм, позиционный допуск {tolerance}",
)
_ZONE, _UNKNOWN = Text("Ø{zone}", "Ø{zone}"), Text("unknown", "неизвестен")
_FASTENER = Text("Fastener: {size} mm", "Крепёжная деталь: {size} мм")
_INFERRED = Text(
    "Fastener: {size} mm, inferred from GOST 11284 (set joint.fastener)",
    "Крепёжная деталь: {size} мм, определена по ГОСТ 11284 (укажите joint.fastener)",
)
_MIRRORED = Text("One pattern is the mirror image of the other.", "Одна группа отверстий зеркальна другой.")
_PAIR = Text(
    "A {a} and B {b}: offset {offset} mm, margin {margin} mm", "A {a} и B {b}: смещение {offset} мм, запас {margin} мм"
)


def write_text(mating: Mating, stream: TextIO, language: Language) -> None:
    terminal = Terminal(stream)
    for letter, part in (("A", mating.a), ("B", mating.b)):
        _print_part(terminal, letter, part, language)
    terminal.line((_INFERRED if mating.fastener_inferred else _FASTENER).format(size=mating.fastener)(language))
    if mating.mirrored:
        terminal.line(_MIRRORED(language))
    for pair in mating.holes:
        said = _PAIR.format(a=_named(pair.a), b=_named(pair.b), offset=pair.offset, margin=pair.margin)(language)
        terminal.line("  ", (said, Style.RED if pair.margin < 0 else Style.DIM))
    for remark in mating.remarks:
        terminal.line((remark, Style.DIM))
    verdict, style = _VERDICTS[mating.assembles]
    if mating.assembles is False and mating.margin >= 0:
        verdict = _FAILS_WHATEVER_THE_MARGIN
    terminal.line((verdict.format(margin=mating.margin)(language), style))


def _print_part(terminal: Terminal, letter: str, part: MatedPart, language: Language) -> None:
    holes = _HOLES.format(
        count=part.count,
        sign="M" if part.threaded else "Ø",
        diameter=part.diameter,
        clearance=part.clearance,
        tolerance=_UNKNOWN if part.tolerance is None else _ZONE.format(zone=part.tolerance),
    )
    role = f" ({Role(part.role).label(language)})" if part.role else ""
    terminal.line((f"{letter}  {part.path}", Style.BOLD), role)
    terminal.line("   ", holes(language))
    for number, finding in enumerate(in_order(part.findings), 1):
        print_finding(terminal, number, finding, language)
    for doubt in part.unjudged:
        terminal.line("     ", (UNJUDGED(language), Style.MAGENTA), ": ", doubt.reason)
    terminal.line()


def _named(hole: Hole) -> str:
    return f"{hole.number} [{place([hole.location])}]" if hole.location else str(hole.number)
