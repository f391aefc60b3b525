"""Gives the content and the settings of each file of a run."""

from functools import lru_cache
from pathlib import Path

from drawcheck._batch.entry import Entry
from drawcheck._batch.jobs import parsed, written
from drawcheck._batch.zips import Zips
from drawcheck._checking import file_content
from drawcheck._engine.settings import Settings
from drawcheck._engine.settings_sources import SettingsSources
from drawcheck.model import Unreadable


class Inputs:
    def __init__(self, sources: SettingsSources) -> None:
        self.zips = Zips()
        #: A file's settings, as they are sent to a worker.
        self.layers = lru_cache(maxsize=1024)(lambda path: written(sources.layers_for(Path(path))))

    def settings(self, path: str) -> Settings:
        return parsed(self.layers(path))

    def content(self, entry: Entry) -> bytes:
        """Raises `Unreadable`."""
        if entry.problem:
            raise Unreadable(entry.problem)
        if entry.members:
            return self.zips.content(entry.file, entry.members, self.settings(entry.path))
        return file_content(Path(entry.file), self.settings(entry.path))
