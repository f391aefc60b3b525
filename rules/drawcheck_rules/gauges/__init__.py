"""Gauges for buttress threads: GOST 10278-81."""

from drawcheck.model import Text
from drawcheck.pack import Pack, rules_in
from drawcheck_rules.gauges import naming_rules, profile_rules, size_rules
from drawcheck_rules.gauges.settings import SETTINGS

PACK = Pack(
    "gauges",
    Text("Buttress thread gauges", "Калибры для упорной резьбы"),
    rules_in(naming_rules, profile_rules, size_rules),
    SETTINGS,
)
