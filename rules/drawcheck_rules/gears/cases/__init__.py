"""Pass and fail cases for the gear rules."""

from drawcheck_rules.gears.cases import application, inspection, table

CASES = [*table.CASES, *application.CASES, *inspection.CASES]
