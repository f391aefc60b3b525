"""Pass and fail cases for the rules of norm control."""

from drawcheck_rules.eskd.cases import layout, nominal, title, wording

CASES = [*title.CASES, *wording.CASES, *layout.CASES, *nominal.CASES]
