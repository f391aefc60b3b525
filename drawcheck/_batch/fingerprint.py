"""The version of everything that decides a result, besides the file and its settings."""

import hashlib
import sys
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from importlib.metadata import PackageNotFoundError, entry_points, version
from importlib.util import find_spec
from pathlib import Path

_LIBRARIES = ("ezdxf", "ezdwg", "shapely", "cadquery")
_SYSTEM_LIBRARIES = Path("/etc/ld.so.cache")


def local_fingerprint() -> bytes:
    """For the store. Installing anything may mend a pack that did not load, or bring CadQuery to life."""
    installed = sorted({path.name for folder in sys.path for path in Path(folder).glob("*.dist-info")})
    has_libgl = _SYSTEM_LIBRARIES.is_file() and b"libGL.so" in _SYSTEM_LIBRARIES.read_bytes()
    return _code() + hashlib.sha256(repr((installed, has_libgl)).encode()).digest()


@cache
def shared_fingerprint() -> bytes:
    """What the machines of a cluster must have in common."""
    digest = hashlib.sha256(_code())
    for library in _LIBRARIES:
        with suppress(PackageNotFoundError):
            digest.update(f"{library} {version(library)}".encode())
    return digest.digest()


def _code() -> bytes:
    """Taken from the code and tables themselves, so a pack edited in place counts as new. No pack is imported."""
    packs = entry_points(group="drawcheck.packs")
    digest = hashlib.sha256(repr(sorted((pack.name, pack.value) for pack in packs)).encode())
    for package in sorted({"drawcheck", *(pack.module.partition(".")[0] for pack in packs)}):
        for file in _files_of(package):
            with suppress(OSError):
                digest.update(file.name.encode(errors="replace") + file.read_bytes())
    return digest.digest()


def _files_of(package: str) -> Iterator[Path]:
    spec = find_spec(package)
    if spec and spec.submodule_search_locations:
        for folder in spec.submodule_search_locations:
            yield from _files_in(Path(folder))
    elif spec and spec.origin:
        yield Path(spec.origin)


def _files_in(folder: Path) -> Iterator[Path]:
    for path in sorted(folder.iterdir(), key=lambda path: path.name):
        if not path.name.startswith((".", "__pycache__")):
            yield from _files_in(path) if path.is_dir() else [path]
