"""`drawcheck.check`."""

import os

from drawcheck._checking import GivenSettings, check_source, settings_of
from drawcheck.model import Report


def check(source: object, settings: GivenSettings = None) -> Report:
    """Check a path, an ezdxf document or a CadQuery object."""
    name = os.fspath(source) if isinstance(source, str | os.PathLike) else f"<{type(source).__name__}>"
    return Report(files=(check_source(name, source, settings_of(source, settings)),))
