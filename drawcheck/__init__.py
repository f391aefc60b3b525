"""Checks mechanical drawings against the tables of GOST standards."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from drawcheck._batch.api import check
    from drawcheck._mate import Mating, mate
    from drawcheck._plan import Plan, plan
    from drawcheck.model import Report

__all__ = ["Mating", "Plan", "Report", "check", "mate", "plan"]

_HOMES = {
    "check": "_batch.api",
    "Report": "model",
    "plan": "_plan",
    "Plan": "_plan",
    "mate": "_mate",
    "Mating": "_mate",
}


def __getattr__(name: str) -> Any:
    """Each name is imported on first use, so that `import drawcheck` costs nothing."""
    if name == "__version__":
        return import_module("importlib.metadata").version(__name__)
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
