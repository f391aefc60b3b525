"""`drawcheck check`."""

from pathlib import Path
from typing import Annotated

import typer

from drawcheck._checking import check_source, file_content, read_source
from drawcheck._cli.common import FORMAT_HELP, ConfigOption, LangOption, OutputOption, SetOption, sources_for
from drawcheck._cli.speech import spoken
from drawcheck._readers import SUFFIXES
from drawcheck._reports import Format, Run, write_report
from drawcheck.model import Severity, Status


def check(
    paths: list[Path],
    format: Annotated[Format | None, typer.Option(help=FORMAT_HELP)] = None,
    output: OutputOption = None,
    sets: SetOption = None,
    config: ConfigOption = None,
    lang: LangOption = None,
    verbose: bool = False,
    no_cache: Annotated[bool, typer.Option("--no-cache")] = False,
) -> None:
    sources = sources_for(paths[0], sets, config, lang)
    files = [
        file
        for path in paths
        for file in (
            sorted(p for p in path.rglob("*") if p.name.lower().endswith(SUFFIXES)) if path.is_dir() else [path]
        )
    ]
    run = Run(
        language=spoken.get(),
        inputs=paths,
        verbose=verbose,
        sheets=lambda file: read_source(file.path, sources.settings_for(Path(file.path)), pictures=True).sheets,
        content=lambda file: file_content(Path(file.path), sources.settings_for(Path(file.path))),
    )
    reports = (check_source(str(file), file, sources.settings_for(file)) for file in files)
    summary = write_report(format or Format.of(output), reports, output, run)
    raise typer.Exit(2 if summary.statuses[Status.UNREADABLE] else int(summary.severities[Severity.ERROR] > 0))
