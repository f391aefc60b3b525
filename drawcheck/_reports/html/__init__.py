"""The HTML report. Each page holds all that it needs, so it works offline and can be mailed by itself."""

import os
import re
from collections.abc import Iterable, Iterator
from hashlib import sha256
from itertools import chain, islice
from pathlib import Path
from urllib.parse import quote

from drawcheck._reports.html.pages import ballooned_page, drawing_page, index_page, viewer
from drawcheck._reports.output import names_folder, text_output, write_errors
from drawcheck._reports.run import Run
from drawcheck.model import FileReport, Text, UsageError

__all__ = ["ballooned_page", "write"]

#: Past this many drawings, one file would be too big for a browser.
MOST_IN_ONE_FILE = 100

_PAGE_NAME = re.compile(r"[0-9a-f]{20}\.html")
_NEEDS_FOLDER = Text(
    "a report on more than {n} drawings is a folder of pages: name it with -o",
    "отчёт более чем по {n} чертежам — это папка страниц: укажите её через -o",
)


def write(files: Iterable[FileReport], output: Path | None, run: Run) -> None:
    if output and names_folder(output):
        _write_folder(files, output / "index.html", output / "pages", run)
        return
    rest = iter(files)
    first = list(islice(rest, MOST_IN_ONE_FILE + 1))
    if len(first) == 1:
        _save(drawing_page(first[0], run), output)
    elif len(first) <= MOST_IN_ONE_FILE:
        rows = ((file, f"#{number}") for number, file in enumerate(first, 1))
        _save(index_page(rows, run, viewers=(viewer(file, run, index="#") for file in first)), output)
    elif output:
        _write_folder(chain(first, rest), output, output.with_suffix(".pages"), run)
    else:
        raise UsageError(_NEEDS_FOLDER.format(n=MOST_IN_ONE_FILE))


def _write_folder(files: Iterable[FileReport], index: Path, pages: Path, run: Run) -> None:
    """The index comes last, so it never links to a page that is not there."""
    with write_errors(pages):
        index.parent.mkdir(exist_ok=True)
        pages.mkdir(exist_ok=True)
        outdated = {page.name for page in pages.iterdir() if _PAGE_NAME.fullmatch(page.name)}

    def rows() -> Iterator[tuple[FileReport, str]]:
        for file in files:
            # Named after the drawing, so that a link to a page holds from one run to the next.
            name = f"{sha256(file.path.encode(errors='backslashreplace')).hexdigest()[:20]}.html"
            _save(drawing_page(file, run, index=f"../{quote(os.fsencode(index.name))}"), pages / name)
            outdated.discard(name)
            yield file, f"{quote(os.fsencode(pages.name))}/{name}"

    _save(index_page(rows(), run), index)
    with write_errors(pages):
        for name in outdated:
            (pages / name).unlink(missing_ok=True)


def _save(page: Iterable[str], output: Path | None) -> None:
    with text_output(output) as stream:
        stream.writelines(page)
