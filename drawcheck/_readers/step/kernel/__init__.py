"""What needs CadQuery and its kernel. The modules of this package import it, so ask `missing` first."""

from functools import cache
from importlib import import_module

from drawcheck.model import Text

_NOT_INSTALLED = Text(
    'Install CadQuery: pip install "drawcheck[cad]".', 'Установите CadQuery: pip install "drawcheck[cad]".'
)
_NO_LIBRARY = Text(
    "CadQuery is installed but does not load ({error}). On Debian or Ubuntu: apt install libgl1.",
    "CadQuery установлен, но не загружается ({error}). В Debian и Ubuntu: apt install libgl1.",
)


@cache
def missing() -> Text | None:
    """What to install, or None if the kernel has loaded."""
    try:
        import_module("cadquery")
    except ModuleNotFoundError:
        return _NOT_INSTALLED
    except (ImportError, OSError) as error:
        return _NO_LIBRARY.format(error=error)
    return None
