"""FreeCAD documents. A dimension's value is not in the file, so FreeCAD itself opens a copy and the add-on reads it."""

from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from drawcheck._readers.exchange import read_exchange
from drawcheck._readers.freecad.disarming import write_disarmed
from drawcheck._readers.freecad.running import collect
from drawcheck._readers.reading import Reading, ReadOptions


def read_freecad(data: bytes, options: ReadOptions) -> Reading:
    with TemporaryDirectory(prefix="drawcheck-", ignore_cleanup_errors=True) as folder:
        document = Path(folder) / "document.FCStd"
        write_disarmed(data, document, options.max_bytes)
        collected = collect(document, options)
        content = collected.read_bytes()
    if collected.suffix == ".json":
        return replace(read_exchange(content, options), format="freecad")
    from drawcheck._readers.step import read_step

    return replace(read_step(content, options), format="freecad")
