"""The note that gives a tolerance to every size that has none."""

from drawcheck.model.annotation import Annotation


class GeneralTolerance(Annotation, frozen=True, kw_only=True, tag="general_tolerance"):
    standard: str | None = None
