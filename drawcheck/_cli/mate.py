"""`drawcheck mate`."""

from pathlib import Path
from typing import Annotated

import typer
from msgspec.structs import asdict

from drawcheck._cli.check_options import FailOn
from drawcheck._cli.common import (
    ConfigOption,
    FormatOption,
    LangOption,
    OutputOption,
    PlainFormat,
    SetOption,
    sources_for,
)
from drawcheck._cli.speech import bilingual, described
from drawcheck._mate import read_sides
from drawcheck._mate.joint import mating_of
from drawcheck._mate.text import write_text
from drawcheck._reports.json import SCHEMA, dumps
from drawcheck._reports.output import text_output
from drawcheck.model import Severity

_PART = bilingual("A drawing or a model.", "Чертёж или модель.")
_HOLES = bilingual(
    "The diameter of the holes to take, where the part has several patterns.",
    "Диаметр нужных отверстий, если в детали несколько групп.",
)
Holes = Annotated[str | None, typer.Option(metavar="MM", help=_HOLES)]


@described(
    "Whether the hole patterns of two parts bolt together in the worst case, and by what margin.",
    "Соберутся ли две детали по крепёжным отверстиям в худшем случае и с каким запасом.",
)
def mate(
    a: Annotated[Path, typer.Argument(metavar="A", help=_PART)],
    b: Annotated[Path, typer.Argument(metavar="B", help=_PART)],
    holes_a: Holes = None,
    holes_b: Holes = None,
    format: FormatOption = PlainFormat.TEXT,
    output: OutputOption = None,
    fail_on: FailOn = Severity.ERROR,
    sets: SetOption = None,
    config: ConfigOption = None,
    lang: LangOption = None,
) -> None:
    sources = sources_for(a, sets, config, lang)
    settings = sources.settings_for(a)
    mating = mating_of(read_sides(a, settings, holes_a), read_sides(b, sources.settings_for(b), holes_b))
    with text_output(output, [a, b, *filter(None, [config])]) as stream:
        if format is PlainFormat.JSON:
            stream.write(dumps({"schema": SCHEMA, **asdict(mating)}, indent=2) + "\n")
        else:
            write_text(mating, stream, settings.language)
    raise typer.Exit(int(any(finding.severity.reaches(fail_on) for finding in mating.findings)))
