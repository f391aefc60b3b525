"""The errors and warnings on the corpus as it is, against the verdict that each got when held against its drawing."""

import csv
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import drawcheck
from benchmarks.harness import Figure, corpus
from drawcheck.model import Severity

#: Model-labelled. `count` findings of `rule` on `file`, each `true` or `false`.
VERDICTS = Path(__file__).with_name("verdicts.csv")
_Key = tuple[str, str, str]


def reported(files: list[Path]) -> Counter[_Key]:
    return Counter(
        (file.name, finding.severity.value, finding.rule)
        for file in files
        for finding in drawcheck.check(file, {"lang": "en"}).findings
        if finding.severity is not Severity.NOTE
    )


def held_true() -> Counter[_Key]:
    with VERDICTS.open(encoding="utf-8", newline="") as stream:
        rows = [row for row in csv.DictReader(stream) if row["verdict"] == "true"]
    return Counter({(row["file"], row["severity"], row["rule"]): int(row["count"]) for row in rows})


def figures() -> Iterator[Figure]:
    """A finding with no verdict counts as false until it has one."""
    files = [file for pattern in ("dxf/*", "dwg/*", "step/*.stp", "freecad/*") for file in corpus(pattern)]
    found = reported(files)
    false = found - held_true()
    for key, count in false.items():
        print("false, or with no verdict:", count, *key)
    errors, warnings, false_errors, false_warnings = (
        sum(count for (_, severity, _), count in counts.items() if severity == wanted)
        for counts in (found, false)
        for wanted in ("error", "warning")
    )
    yield Figure("false errors on the untouched corpus", false_errors, f"of {errors} in {len(files)} files", at_most=0)
    yield Figure(
        "false warnings per drawing", false_warnings / len(files), f"{false_warnings} of {warnings}", at_most=0.5
    )
