"""Prints how many planted faults are found, what else changes with them, and the false findings."""

import json
import sys
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from ezdxf.filemanagement import readfile

import drawcheck
from benchmarks.faults import untouched
from benchmarks.faults.editing import applied, printed
from benchmarks.faults.planting import Label, Planted, faults_of
from benchmarks.harness import Figure, Unavailable, corpus
from drawcheck.model import FileReport, Finding, Severity


@dataclass(frozen=True)
class Outcome:
    kind: str
    where: str
    found: bool
    #: The rules of other findings that came or went: on the edited annotation, and anywhere else.
    beside: list[str]
    elsewhere: list[str]


def main() -> int:
    try:
        (labels_file,) = corpus("labels.json")
    except Unavailable as reason:
        sys.exit(str(reason))
    labelled = json.loads(labels_file.read_text(encoding="utf-8"))
    outcomes = [
        outcome
        for name, labels in labelled.items()
        if name.startswith("dxf/")
        for outcome in _outcomes(labels_file.parent / name, labels)
    ]
    _print_details(outcomes)
    found = sum(outcome.found for outcome in outcomes)
    figures = [
        Figure("faults planted", len(outcomes), at_least=500),
        Figure("share found at the right place", found / len(outcomes), f"{found} found", at_least=0.95),
        *untouched.figures(),
    ]
    print(*figures, sep="\n")
    return int(not all(figure.met for figure in figures))


def _outcomes(path: Path, labels: list[Label]) -> list[Outcome]:
    document = readfile(path, encoding="cp866" if "cp866" in path.name else None)
    before = _check(document)
    outcomes = []
    for fault in faults_of(document, labels):
        with applied(fault.edits):
            entity = fault.edits[0].entity
            where = f"{path.name} #{entity.dxf.handle} “{printed(entity)}”"
            outcomes.append(_compared(fault, where, before, _check(document)))
    return outcomes


def _check(document: object) -> FileReport:
    return drawcheck.check(document, {"lang": "en"}).files[0]


def _compared(fault: Planted, where: str, before: FileReport, after: FileReport) -> Outcome:
    changed = [(finding, after) for finding in _only_in(after, before)]
    hits = [finding for finding, _ in changed if finding.rule in fault.rules and _is_at(fault, finding, after)]
    changed += [(finding, before) for finding in _only_in(before, after) if finding.rule not in fault.rules]
    others = [(finding.rule, _is_at(fault, finding, report)) for finding, report in changed if finding not in hits]
    beside, elsewhere = ([rule for rule, is_at in others if is_at is wanted] for wanted in (True, False))
    return Outcome(fault.kind, where, bool(hits), beside, elsewhere)


def _only_in(report: FileReport, other: FileReport) -> list[Finding]:
    own, known = (Counter((each.rule, each.message) for each in file.findings) for file in (report, other))
    surplus = own - known
    return [each for each in report.findings if surplus[each.rule, each.message] and each.severity is not Severity.NOTE]


def _is_at(fault: Planted, finding: Finding, report: FileReport) -> bool:
    refs = {ref for annotation in report.annotations if annotation.id in finding.annotations for ref in annotation.refs}
    return not fault.handles or bool(refs & fault.handles)


def _print_details(outcomes: list[Outcome]) -> None:
    for outcome in outcomes:
        if not outcome.found:
            print(f"missed: {outcome.kind}: {outcome.where}")
    print(f"{'kind':<30}{'planted':>8}{'found':>7}  other changes")
    for kind in dict.fromkeys(outcome.kind for outcome in outcomes):
        own = [outcome for outcome in outcomes if outcome.kind == kind]
        others = Counter(rule for each in own for rule in each.beside)
        others.update(f"{rule} (elsewhere)" for each in own for rule in each.elsewhere)
        listed = ", ".join(f"{count} {rule}" for rule, count in others.most_common())
        print(f"{kind:<30}{len(own):>8}{sum(each.found for each in own):>7}  {listed}")


if __name__ == "__main__":
    sys.exit(main())
