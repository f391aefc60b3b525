"""Cylindrical gears: the table of GOST 2.403, the designation of GOST 1643 and the norms of OST 37.001.038."""

from drawcheck.model import Text
from drawcheck.pack import Pack, rules_in
from drawcheck_rules.gears import application_rules, designation_rules, inspection_rules, table_rules
from drawcheck_rules.gears.settings import SETTINGS

PACK = Pack(
    "gears",
    Text("Gears", "Зубчатые колёса"),
    rules_in(designation_rules, table_rules, application_rules, inspection_rules),
    SETTINGS,
)
