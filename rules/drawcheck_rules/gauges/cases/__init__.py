"""Pass and fail cases for the gauge rules."""

from drawcheck_rules.gauges.cases import naming, profile, sizes

CASES = [*naming.CASES, *profile.CASES, *sizes.CASES]
