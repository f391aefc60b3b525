"""The inspection plan: every characteristic of a part, its limits, and how well to measure it."""

from drawcheck._loading import GivenSettings, read_source, settings_of, source_name
from drawcheck._plan.items import Plan
from drawcheck._plan.listing import plan_of

__all__ = ["Plan", "plan"]


def plan(source: object, settings: GivenSettings = None) -> Plan:
    """The inspection plan of a file, an ezdxf document or a CadQuery object.

    Raises `Unreadable` if it cannot be read, and `Undecided` if it has nothing to inspect.
    """
    in_force = settings_of(source, settings)
    return plan_of(source_name(source), read_source(source, in_force).drawings, in_force)
