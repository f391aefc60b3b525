"""Norm control: the title block, notes, letters, the layout of sizes, and normal sizes and tapers."""

from drawcheck.model import Text
from drawcheck.pack import Pack, rules_in
from drawcheck_rules.eskd import (
    chain_checks,
    form_checks,
    letter_checks,
    nominal_checks,
    note_checks,
    spacing_checks,
    title_checks,
)

PACK = Pack(
    "eskd",
    Text("Norm control", "Нормоконтроль оформления"),
    rules_in(title_checks, note_checks, letter_checks, chain_checks, spacing_checks, nominal_checks, form_checks),
)
