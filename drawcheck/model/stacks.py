"""How text printed one over another, such as a pair of deviations, is held in a string.

`Ø70e8(⟦-0,060¦-0,106⟧)` has both halves, `62⟦¦-0,2⟧` only the lower one. A fraction is plain `IT14/2`.
"""

import re

OPEN, OVER, CLOSE = "⟦", "¦", "⟧"
STACK = re.compile(f"{OPEN}([^{OVER}{CLOSE}]*){OVER}([^{CLOSE}]*){CLOSE}")


def stack(upper: str, lower: str) -> str:
    upper, lower = upper.strip(), lower.strip()
    return f"{OPEN}{upper}{OVER}{lower}{CLOSE}" if upper or lower else ""


def unstacked(text: str) -> str:
    """The text on one line, as a report shows it."""

    def inline(found: re.Match[str]) -> str:
        halves = "/".join(half for half in found.groups() if half)
        runs_into_number = text[found.start() - 1 : found.start()].isdigit() and halves[:1].isdigit()
        return f" {halves}" if runs_into_number else halves

    return STACK.sub(inline, text)
