"""Gets each file's report, from the store or from a worker, and gives them in the order of the files."""

import json
import zlib
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import suppress
from functools import lru_cache
from hashlib import sha256

import msgspec
from msgspec.structs import replace

from drawcheck._batch.entry import Entry
from drawcheck._batch.fingerprint import local_fingerprint
from drawcheck._batch.foreign import why_foreign
from drawcheck._batch.inputs import Inputs
from drawcheck._batch.jobs import check_content, packed, unpacked
from drawcheck._batch.pool import Task, Workers
from drawcheck._batch.progress import Progress
from drawcheck._batch.store import Store
from drawcheck._checking import mishap, unreadable
from drawcheck._engine.settings_keys import MEMORY, SECONDS, ZIP_SIZE
from drawcheck._engine.settings_sources import absolute
from drawcheck.model import FileReport, Status, Unreadable

#: How far the workers may run ahead of a slow file. Their reports wait in memory, packed.
_FILES_AHEAD = 256
_SECONDS_BETWEEN_UPDATES = 0.25
#: Raising one of these to get one file through must not check all the others again.
_NO_BEARING_ON_RESULTS = {SECONDS.key, MEMORY.key, ZIP_SIZE.key}


class Checker:
    def __init__(self, inputs: Inputs, store: Store, workers: Workers, progress: Progress) -> None:
        self._inputs = inputs
        self._store = store
        self._workers = workers
        self._progress = progress
        self._code = local_fingerprint() if store.in_use else b""

    def reports(self, entries: Iterable[Entry]) -> Iterator[tuple[Entry, FileReport]]:
        threads = ThreadPoolExecutor(self._workers.capacity)
        waiting: deque[tuple[Entry, Future[bytes] | bytes]] = deque()
        try:
            for entry in entries:
                waiting.append((entry, self._untouched(entry) or threads.submit(self._checked, entry)))
                if len(waiting) > _FILES_AHEAD + self._workers.capacity:
                    yield self._report(*waiting.popleft())
            while waiting:
                yield self._report(*waiting.popleft())
        finally:
            threads.shutdown(wait=False, cancel_futures=True)

    def _untouched(self, entry: Entry) -> bytes | None:
        """The stored report on a file that need not even be opened."""
        digest = entry.stamp and not entry.problem and self._store.digest(absolute(entry.path), entry.stamp)
        return self._stored(self._key(entry, digest)) if isinstance(digest, bytes) else None

    def _checked(self, entry: Entry) -> bytes:
        settings = self._inputs.settings(entry.path)
        try:
            data = self._inputs.content(entry)
            digest = sha256(data).digest()
            if entry.stamp:
                self._store.keep_digest(absolute(entry.path), entry.stamp, digest)
            key = self._key(entry, digest)
            if stored := self._stored(key):
                return stored
            layers = self._inputs.layers(entry.path)
            report: bytes = self._workers.run(Task.of(entry.path, settings, check_content, data, layers))
            self._store.keep_result(key, report)
        except Unreadable as error:
            report = packed(unreadable(entry.path, error.cause, settings.language))
        self._progress.count(reused=False)
        return report

    def _stored(self, key: bytes) -> bytes | None:
        with suppress(zlib.error):
            if report := self._store.result(key):
                zlib.decompress(report)  # Only to try its checksum.
                self._progress.count(reused=True)
                return report
        return None

    def _key(self, entry: Entry, digest: bytes) -> bytes:
        return sha256(self._code + digest + _deciding(self._inputs.layers(entry.path))).digest()

    def _report(self, entry: Entry, result: Future[bytes] | bytes) -> tuple[Entry, FileReport]:
        while not isinstance(result, bytes):
            if wait([result], _SECONDS_BETWEEN_UPDATES).done:
                result = result.result()
            self._progress.show()
        try:
            report = unpacked(result, FileReport)
        except msgspec.ValidationError as error:
            report = unreadable(entry.path, mishap(error).cause, self._inputs.settings(entry.path).language)
        if report.status is Status.UNREADABLE and not entry.problem and (cause := why_foreign(entry.path)):
            report = unreadable(entry.path, cause, self._inputs.settings(entry.path).language)
        self._progress.show()
        return entry, replace(report, path=entry.path)


@lru_cache(maxsize=64)
def _deciding(layers: str) -> bytes:
    """The settings that a result depends on."""
    values = [[item for item in layer.items() if item[0] not in _NO_BEARING_ON_RESULTS] for layer in json.loads(layers)]
    return json.dumps([layer for layer in values if layer]).encode()
