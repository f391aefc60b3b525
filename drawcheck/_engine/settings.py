"""The settings in force for one file."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from drawcheck._engine.packs import Setting, installed
from drawcheck._engine.rule import Rule
from drawcheck._engine.values import did_you_mean
from drawcheck.model import Language, Severity, Text, Undecided, UsageError

_MISSING = Text("{about} is unknown: set {key}", "не задано: {about}; укажите {key}")
_UNKNOWN_KEY = Text("unknown setting “{key}”{hint}", "неизвестная настройка «{key}»{hint}")
_BAD_VALUE = Text("{key}: {cause}", "{key}: {cause}")


@dataclass(frozen=True)
class Settings:
    facts: Mapping[str, Any] = field(default_factory=dict)
    language: Language = "en"

    @classmethod
    def parse(cls, values: Mapping[str, object]) -> "Settings":
        """Check and convert values given by dotted key."""
        known = installed().settings
        facts = {}
        for key, value in values.items():
            if key not in known:
                raise UsageError(_UNKNOWN_KEY.format(key=key, hint=did_you_mean(key, known)))
            try:
                facts[key] = known[key].parse(value)
            except UsageError as error:
                raise UsageError(_BAD_VALUE.format(key=key, cause=error.cause)) from error
        return cls(facts)

    def __getitem__(self, setting: Setting) -> Any:
        """The value. Without one, the rule's subject is unjudged and the reason names the key."""
        if setting.key not in self.facts:
            raise Undecided(_MISSING.format(about=setting.about, key=setting.key))
        return self.facts[setting.key]

    def get(self, setting: Setting) -> Any:
        return self.facts.get(setting.key)

    def selects(self, rule: Rule) -> bool:
        return rule.off_by_default is None

    def severity_of(self, rule: Rule) -> Severity | None:
        """The severity that the user has given the rule, if any."""
        return None
