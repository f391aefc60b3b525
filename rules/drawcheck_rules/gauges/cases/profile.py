"""Cases for a gauge's profile and length."""

from functools import partial

from drawcheck.model import Size, Span, Table
from drawcheck.pack.cases import size
from drawcheck_rules.gauges.cases.making import (
    CHECK_PLUG,
    GO_PLUG,
    GO_RING,
    NOT_GO_PLUG,
    NOT_GO_RING,
    PLAIN_RING,
    drawn,
)

profile = partial(drawn, "gauge-profile-mismatch")
short = partial(drawn, "gauge-too-short")

ACROSS = size("Ø72,157-0,022", span=Span(line=((-10, -36), (-10, 36)), origins=((0, -36), (0, 36))))


def along(length: int, start: float, end: float) -> Size:
    """A length along the axis, between two surfaces of these radii."""
    return size(str(length), span=Span(line=((0, 90), (length, 90)), origins=((0, start), (length, end))))


def long(length: int) -> str:
    return f"Длина рабочей части {length} мм."


CASES = [
    profile("pass", CHECK_PLUG, "Профиль полный: ac = 1,178; R = 1,243; b2 = 2,64; e = 1,1."),
    profile("pass", CHECK_PLUG, "R1,24", "2,64", "R2", "1,5"),
    profile("error", CHECK_PLUG, "Профиль резьбы укороченный.", says="has a full profile"),
    profile("error", CHECK_PLUG, "F2 = 2,0…2,5."),
    profile("error", CHECK_PLUG, "ac = 1,179.", says="table 1 gives 1.178"),
    profile("error", CHECK_PLUG, "R = 1,242."),
    profile("error", CHECK_PLUG, "Ширина канавки b2 3,17 мм."),
    profile("error", CHECK_PLUG, Table(rows=(("Смещение канавки", "e", "0,99"),))),
    profile("error", CHECK_PLUG, Table(rows=(("P", "ac", "R"), ("10", "1,178", "1,491")))),
    profile("warning", CHECK_PLUG, "R1,491", says="R is 1.491"),
    profile("unjudged", CHECK_PLUG, "R2"),
    profile("unjudged", CHECK_PLUG, "Неуказанные радиусы R = 1 мм.", "Ширина лыски b = 12."),
    profile("unjudged", CHECK_PLUG, "Ширина канавки по табл. 2."),
    profile("unjudged", GO_RING, "b1 = 2,62.", says="actual profile"),
    profile("error", GO_RING, "b1 = 2,38."),
    profile("error", GO_RING, "b1 = 2,65."),
    profile("unjudged", GO_PLUG, "R = 0,995."),
    profile("error", GO_PLUG, "R = 0,65."),
    profile("pass", NOT_GO_PLUG, "4,06+0,31", "Заходные витки срезать до полного профиля."),
    profile("error", NOT_GO_PLUG, "4,06+0,32", says="table 2 gives 4.06…4.37"),
    profile("error", NOT_GO_PLUG, "4,05+0,31"),
    profile("pass", NOT_GO_RING, "F2 = 2,0…2,5."),
    profile("error", NOT_GO_RING, "F2 = 2,0…2,6."),
    profile("error", NOT_GO_RING, "F2 = 1,9."),
    profile("error", NOT_GO_RING, "Резьба с полным профилем.", says="has a shortened profile"),
    profile("pass", PLAIN_RING, "R1,491"),
    profile("unjudged", "Калибр-кольцо ПР S80×10-7h", says="Give its number"),
    profile("error", "Калибр-кольцо ПР S80×10-7h", "3°±7′", "b1 = 3,17."),
    profile("unjudged", "Пробка ПР (21), НЕ (22) S80×10-7AZ", "b3 = 4,06.", says="several gauges"),
    short("pass", NOT_GO_RING, long(30)),
    short("error", NOT_GO_RING, long(29), says="at least 3P = 30"),
    short("pass", GO_RING, long(80)),
    short("error", GO_RING, long(79)),
    short("pass", "Пробка КПР-ПР (2) S80×10-7h", long(90)),
    short("error", "Пробка КПР-ПР (2) S80×10-7h", long(89), says="0.8Nk+P = 90"),
    short("error", PLAIN_RING, long(79)),
    short("pass", "Скоба ПР (17) S80×10-7h", long(30)),
    short("error", "Скоба ПР (17) S80×10-7h", long(29)),
    short("unjudged", GO_RING, long(80), engagement=None, says="set gauge.engagement"),
    short("error", GO_RING, long(80), "Длина свинчивания Nk = 110 мм."),
    short("pass", CHECK_PLUG, ACROSS, along(30, 40, 40), along(150, 40, 12)),
    short("error", CHECK_PLUG, ACROSS, along(29, 40, 40), along(150, 40, 12), along(90, 12, 12)),
    short("unjudged", CHECK_PLUG, ACROSS, along(90, 12, 12), along(150, 40, 12)),
    short("pass", NOT_GO_RING, ACROSS, along(30, 70, 70), along(12, 70, 70)),
    short("error", NOT_GO_RING, "25", "12"),
    short("unjudged", NOT_GO_RING, "25", "120"),
    short("unjudged", NOT_GO_RING, "12", "L"),
    short("unjudged", NOT_GO_RING, "Длина рабочей части не менее 3Р."),
    short("unjudged", GO_RING, "Длина рабочей части 0,8 Nk."),
]
