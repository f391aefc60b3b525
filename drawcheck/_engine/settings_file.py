"""Reads `drawcheck.toml`."""

import re
import tomllib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from drawcheck._engine.decoding import decode_text
from drawcheck._engine.globs import matches
from drawcheck._engine.settings import Layer, Settings, dotted, within
from drawcheck._engine.settings_keys import FREECAD, LANGUAGE
from drawcheck._engine.values import words
from drawcheck.model import DrawcheckError, Text, UsageError

FILE_NAME = "drawcheck.toml"
FORMAT_VERSION = 1

_CANNOT_OPEN = Text("the file cannot be opened: {reason}", "не удаётся открыть файл: {reason}")
_NOT_TOML = Text("not valid TOML: {reason}{hint}", "ошибка в синтаксисе TOML: {reason}{hint}")
_SYNTAX_HINTS = {
    r"[“”«»„‘’]": Text(". Use straight quotes", ". Используйте прямые кавычки"),
    r'".*\\': Text(". Put a path with backslashes in single quotes", ". Путь с «\\» заключают в одинарные кавычки"),
    r"=\s*\d+,\d": Text(". Write the number with a decimal point", ". Дробную часть числа отделяют точкой"),
    r"=\s*[^\W\d]": Text(". Put text in quotes", ". Текст заключают в кавычки"),
}
_NEWER = Text(
    "the settings are in format {found}, and this drawcheck reads format {known}; update drawcheck",
    "настройки записаны в формате {found}, а эта версия drawcheck читает формат {known}; обновите drawcheck",
)
_BAD_VERSION = Text("version: expected {known}, not “{found}”", "version: ожидается {known}, а не «{found}»")
_BAD_OVERRIDE = Text(
    'write each override as an [[override]] section with files = ["glob"]',
    'каждое исключение записывают разделом [[override]] с ключом files = ["шаблон"]',
)
_ONE_LANGUAGE = Text(
    "a report has one language, so lang cannot be in an [[override]]",
    "у отчёта один язык, поэтому lang нельзя задать в [[override]]",
)


@dataclass(frozen=True)
class Override:
    globs: tuple[str, ...]
    values: Layer


@dataclass(frozen=True)
class SettingsFile:
    folder: Path
    values: Layer
    overrides: tuple[Override, ...]

    def layers_for(self, drawing: Path | None) -> list[Layer]:
        """The file's own values, then those of each override that fits the drawing's absolute path."""
        if drawing is None or not self.overrides:
            return [self.values]
        name = str(drawing.relative_to(self.folder) if drawing.is_relative_to(self.folder) else drawing)
        return [self.values, *(override.values for override in self.overrides if matches(name, override.globs))]


def read_settings_file(path: Path) -> SettingsFile:
    """Every value is checked, whether or not a drawing comes to use it."""
    try:
        document = _toml(decode_text(path.read_bytes()))
        _check_version(document.pop("version", FORMAT_VERSION))
        overrides = _overrides(document.pop("override", []), path.parent)
        return SettingsFile(path.parent, _values(document, path.parent), overrides)
    except OSError as error:
        raise within(path, _CANNOT_OPEN.format(reason=error.strerror)) from error
    except DrawcheckError as error:
        raise within(path, error.cause) from error


def _toml(text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        number = re.search(r"at line (\d+)", str(error))
        line = text.split("\n")[int(number[1]) - 1 if number else -1]
        hint = next((hint for sign, hint in _SYNTAX_HINTS.items() if re.search(sign, line)), "")
        raise UsageError(_NOT_TOML.format(reason=str(error), hint=hint)) from error


def _check_version(version: object) -> None:
    if version != FORMAT_VERSION:
        newer = isinstance(version, int) and version > FORMAT_VERSION
        raise UsageError((_NEWER if newer else _BAD_VERSION).format(found=version, known=FORMAT_VERSION))


def _overrides(sections: object, folder: Path) -> tuple[Override, ...]:
    if not isinstance(sections, list) or not all(isinstance(each, dict) and each.get("files") for each in sections):
        raise UsageError(_BAD_OVERRIDE)
    overrides = tuple(Override(words(section.pop("files")), _values(section, folder)) for section in sections)
    if any(LANGUAGE.key in override.values for override in overrides):
        raise UsageError(_ONE_LANGUAGE)
    return overrides


def _values(table: Layer, folder: Path) -> Layer:
    values = dict(dotted(table))
    if (freecad := Settings.parse(values).get(FREECAD)) and (folder / freecad).exists():
        values[FREECAD.key] = str(folder / freecad)
    return values
