"""`drawcheck plan`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer
from msgspec.structs import asdict

from drawcheck._cli.common import (
    ConfigOption,
    LangOption,
    OutputOption,
    SetOption,
    read_file,
    settings_for,
)
from drawcheck._cli.speech import bilingual, described
from drawcheck._loading import file_content
from drawcheck._plan import writers
from drawcheck._plan.listing import plan_of
from drawcheck._reports.json import SCHEMA, dumps
from drawcheck._reports.output import binary_output, implied_format, refuse_input, text_output


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"
    CSV = "csv"
    XLSX = "xlsx"
    HTML = "html"
    DXF = "dxf"


_FILE = bilingual("A drawing or a model.", "Чертёж или модель.")
_FORMAT = bilingual(
    "The form of the plan; html and dxf show balloons on the drawing. By default, what the output's name ends in.",
    "Формат плана; в html и dxf номера проставлены на чертеже. По умолчанию — по расширению файла результата.",
)


@described(
    "The inspection plan: every characteristic, its limits, and how well to measure it.",
    "План контроля: все параметры, их пределы и требуемая точность измерения.",
)
def plan(
    file: Annotated[Path, typer.Argument(metavar="FILE", help=_FILE)],
    format: Annotated[Format | None, typer.Option("--format", case_sensitive=False, help=_FORMAT)] = None,
    output: OutputOption = None,
    sets: SetOption = None,
    config: ConfigOption = None,
    lang: LangOption = None,
) -> None:
    settings = settings_for(file, sets, config, lang)
    refuse_input(output, [file, *filter(None, [config])])
    format = format or implied_format(output, Format, htm=Format.HTML)
    reading = read_file(file, settings, pictures=format in (Format.HTML, Format.DXF))
    made, language = plan_of(str(file), reading.drawings, settings), settings.language
    if format is Format.XLSX:
        writers.write_xlsx(made, output, language)
    elif format is Format.DXF:
        with binary_output(output) as copy:
            copy.write(writers.ballooned_dxf(made, file_content(file, settings), reading.sheets))
    else:
        with text_output(output) as stream:
            if format is Format.JSON:
                stream.write(dumps({"schema": SCHEMA, **asdict(made)}, indent=2) + "\n")
            elif format is Format.HTML:
                stream.write(writers.ballooned_html(made, reading.sheets, language))
            else:
                (writers.write_csv if format is Format.CSV else writers.write_text)(made, stream, language)
