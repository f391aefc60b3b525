"""Cases for a gauge's tolerances and diameters."""

from functools import partial

from drawcheck.model import Table
from drawcheck_rules.gauges.cases.making import (
    CHECK_PLUG,
    GO_PLUG,
    GO_RING,
    NOT_GO_PLUG,
    NOT_GO_RING,
    PLAIN_PLUG,
    PLAIN_RING,
    drawn,
)

loose = partial(drawn, "gauge-tolerance-too-large")
sized = partial(drawn, "gauge-size-mismatch")

DIAMETER, FLANKS, PITCH = "Ø72,471±0,021", ("3°±7′", "30°±7′"), "10±0,005"

CASES = [
    loose("pass", GO_RING, DIAMETER, *FLANKS, PITCH, "Ø65±0,021", "Ø140±0,5", "30°±1°"),
    loose("error", GO_RING, "Ø72,45+0,043", *FLANKS, PITCH, says="table 5 allows ПР (1) at most 0.042"),
    loose("error", GO_RING, "Средний диаметр d2 = 72,471±0,022."),
    loose("error", GO_RING, Table(rows=(("Средний диаметр, мм", "d2", "72,45⟦+0,05¦⟧"),))),
    loose("error", GO_RING, DIAMETER, thread_tolerance=315),
    loose("error", GO_RING, DIAMETER, "Допуск резьбы Td2 = 0,315 мм."),
    loose("pass", GO_PLUG, "Ø73,348-0,026", *FLANKS, PITCH, ei=None),
    loose("error", GO_PLUG, "Ø73,348-0,027", ei=None),
    loose("error", CHECK_PLUG, "Ø72,12-0,023"),
    loose("pass", NOT_GO_RING, "Ø72,123+0,042", "Ø70,102+0,084", "3°±12′", "30°±12′", PITCH),
    loose("unjudged", NOT_GO_RING, "Ø70,102+0,084", says="the pitch diameter with its deviations was not found"),
    loose("error", NOT_GO_RING, "3°±13′", says="at most ±12′"),
    loose("error", GO_RING, "3°±7′", "30°±11′"),
    loose("error", GO_RING, "Углы профиля 3°±10′ и 30°±10′.", says="Both flanks"),
    loose("unjudged", GO_RING, DIAMETER, "3°±7′", "30°±10′", PITCH, says="illegible"),
    loose("unjudged", GO_RING, "30°±1°"),
    loose("unjudged", GO_RING, "Шаг 10, средний диаметр 72,471±0,021."),
    loose("unjudged", CHECK_PLUG, Table(rows=(("d1", "d2"), ("30", "24-0,13")))),
    loose("pass", GO_RING, DIAMETER, *FLANKS, "10±0,007", "Длина рабочей части 80."),
    loose("error", GO_RING, "10±0,008", "Длина рабочей части 80.", says="at most ±0.007"),
    loose("pass", GO_RING, DIAMETER, *FLANKS, "10±0,008", "Длина рабочей части 81."),
    loose("error", GO_RING, "Отклонение шага между любыми витками на длине 80 мм ±0,012."),
    loose("error", GO_RING, "Допуск шага 12 мкм."),
    loose("unjudged", GO_RING, DIAMETER, *FLANKS, "10±0,011", says="working length"),
    loose("unjudged", GO_RING, DIAMETER, thread_tolerance=None, says="set gauge.thread_tolerance"),
    loose("unjudged", GO_RING, DIAMETER, thread_tolerance=125, says="outside table 5"),
    loose("pass", PLAIN_RING, "Ø79,946±0,015"),
    loose("error", PLAIN_RING, "Ø79,931+0,031", says="table 8"),
    loose("pass", PLAIN_PLUG, "Ø65,065-0,026"),
    loose("error", PLAIN_PLUG, "Ø65,065-0,027", says="table 9"),
    loose("pass", "Пробка К-И (25) S80×10-7h", "Ø80±0,003"),
    loose("error", "Пробка К-И (25) S80×10-7h", "Ø80±0,004"),
    sized("pass", PLAIN_RING, "Ø79,946±0,015"),
    sized("pass", PLAIN_RING, "Ø79,931+0,03"),
    sized("pass", PLAIN_RING, "Ø79,94+0,01"),
    sized("pass", PLAIN_RING, "Ø79,931+0,05"),
    sized("error", PLAIN_RING, "Ø79,932+0,03", says="79.931…79.961 (working size 79.931 +0.030), by table 12"),
    sized("error", PLAIN_RING, "Ø79,93+0,03"),
    sized("pass", "Скоба НЕ (18) S80×10-7h", "79,455+0,03"),
    sized("error", "Скоба НЕ (18) S80×10-7h", "79,931+0,03"),
    sized("pass", PLAIN_PLUG, "Ø65,052±0,013"),
    sized("error", PLAIN_PLUG, "Ø65±0,013", says="by table 13"),
    sized("unjudged", PLAIN_RING, "Ø80"),
    sized("unjudged", PLAIN_RING, "Ø79,946±0,015", "Ø79,47±0,015", says="several sizes"),
    sized("unjudged", PLAIN_RING, "Ø79,946±0,015", crest_tolerance=None, says="set gauge.crest_tolerance"),
    sized("pass", GO_RING, DIAMETER, "Ø64,979+0,042"),
    sized("warning", GO_RING, "Ø72,5±0,021", says="by analogy with GOST 10071"),
    sized("warning", GO_RING, DIAMETER, "Ø65+0,042", says="the minor diameter"),
    sized("pass", "Кольцо ПР (1) S80×10-9h", DIAMETER, "Ø65±0,021", thread_tolerance=530),
    sized("warning", GO_RING, DIAMETER, thread_tolerance=530),
    sized("pass", GO_PLUG, "Ø73,335±0,013", "Ø80,035±0,026"),
    sized("warning", GO_PLUG, "Ø72,535±0,013", says="73.322…73.348"),
    sized("unjudged", GO_PLUG, "Ø72,535±0,013", ei=None, says="set gauge.ei"),
    sized("pass", NOT_GO_PLUG, "Ø73,648±0,013", "Ø75,648±0,026"),
    sized("warning", NOT_GO_PLUG, "Ø73,635±0,013", "Ø75,648±0,026"),
]
