"""One drawing that a run has found."""

from msgspec import Struct

from drawcheck.model import Text


class Entry(Struct, frozen=True, kw_only=True):
    #: As the report names it. A member of a ZIP archive is `archive.zip/member.dxf`.
    path: str
    #: The file on disk.
    file: str
    #: Its number in the archive, after those of the archives that hold it.
    members: tuple[int, ...] = ()
    #: Changes whenever the file does. None if that cannot be relied on.
    stamp: str | None = None
    #: Why it cannot be checked, if that is known already.
    problem: Text | None = None
