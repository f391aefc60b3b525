"""Compares each file's findings with those of the last run that checked it."""

import zlib
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress

import msgspec

from drawcheck._batch.jobs import packed, unpacked
from drawcheck._batch.store import Store
from drawcheck._engine.packs import installed
from drawcheck._engine.settings import Settings
from drawcheck._engine.settings_sources import absolute
from drawcheck._engine.waivers_key import fingerprints
from drawcheck._reports import Change
from drawcheck.model import FileReport, Finding, Status

#: Each finding with its fingerprint, which survives a new export and a change of language.
Findings = list[tuple[str, Finding]]


def record_changes(file: FileReport, settings: Settings, store: Store) -> list[Change]:
    """Note the file's findings for the next run, and tell which have come and gone."""
    if file.status is not Status.CHECKED:
        return []
    stored = store.last_findings(absolute(file.path))
    before = _unpacked(stored)
    now = list(zip(fingerprints(file), file.findings, strict=True))
    new, gone = list(_without(now, before)), list(_without(before, now))
    # A finding is not fixed by switching its rule off, or by taking away a fact that the rule needs.
    in_doubt = [each for each in gone if not _was_judged(each[1], file, settings)]
    if now + in_doubt != before or stored is None:
        store.keep_findings(absolute(file.path), packed(now + in_doubt))
    return [
        *(Change(path=file.path, state="new", finding=finding) for _, finding in new),
        *(Change(path=file.path, state="fixed", finding=finding) for _, finding in _without(gone, in_doubt)),
    ]


def _unpacked(stored: bytes | None) -> Findings:
    with suppress(zlib.error, msgspec.ValidationError):
        return unpacked(stored, Findings) if stored else []
    return []


def _without(findings: Iterable[tuple[str, Finding]], others: Findings) -> Iterator[tuple[str, Finding]]:
    unmatched = Counter(key for key, _ in others)
    for key, finding in findings:
        unmatched[key] -= 1
        if unmatched[key] < 0:
            yield key, finding


def _was_judged(finding: Finding, file: FileReport, settings: Settings) -> bool:
    rule = installed().rules.get(finding.rule)
    subjects = (None, *finding.annotations)
    doubted = any(item.rule == finding.rule and item.annotation in subjects for item in file.unjudged)
    return rule is not None and settings.selects(rule) and not doubted
