"""How well a size must be measured, and what the measuring error does to acceptance."""

import re
from collections.abc import Sequence
from decimal import Decimal

from msgspec import Struct

from drawcheck._notation.callout import parse_callout
from drawcheck.model import Size, Text, UsageError, figures
from drawcheck.pack import non_negative, positive
from drawcheck.pack.answers import Answer, Figure, Section, Unit, appendix, clause
from drawcheck_rules.fits.classes import Deviations, standard_tolerance
from drawcheck_rules.fits.limits import limits_of
from drawcheck_rules.fits.zone import Limits
from drawcheck_rules.measurement.acceptance import shifted_limits
from drawcheck_rules.measurement.errors import GOST_8051, PermissibleError, System, permissible_error
from drawcheck_rules.measurement.instruments import INSTRUMENTS, NONE_SUITS, kind_of, suitable
from drawcheck_rules.measurement.risks import Process, process_risks, worst_risks
from drawcheck_rules.measurement.sizes import MICROMETRES, system_of

Number = Decimal | float | str

_GRADE = re.compile(r"(?<=[\d\s])(?:IT|ИТ)\s*(\d{1,2})\s*$", re.IGNORECASE)
_NOT_A_SIZE = Text(
    "“{query}” is not a size with a tolerance, such as 100h6, 100 IT6 or 40 +0.05/-0.02",
    "«{query}» — не размер с допуском вида 100h6, 100 IT6 или 40 +0,05/-0,02",
)
_NEEDS_SIGMA = Text(
    "a systematic error counts only for a known process: give its sigma too",
    "систематическая погрешность учитывается только при известной точности процесса: укажите и sigma",
)
_BETWEEN_COLUMNS = Text(
    "taken for the nearest smaller tolerance, {tolerance} µm (clause 1.4)",
    "по ближайшему меньшему допуску {tolerance} мкм (п. 1.4)",
)


class Measurement(Struct, frozen=True, kw_only=True):
    """Sizes and deviations are in mm, errors in µm, and shares of parts in %."""

    size: Text
    nominal: Decimal
    tolerance: Decimal
    tolerance_source: Text | None
    error: PermissibleError
    #: The acceptance limits by the first method, and by the second. None if only a grade was given.
    limits: Deviations | None
    shifted_limits: Deviations | None
    process_known: bool
    #: m, n and c of appendix 2.
    wrongly_accepted: Decimal
    wrongly_rejected: Decimal
    overrun: Decimal
    #: The name of the shop's instrument to use, if they were listed and one suits.
    instrument: Text | None
    instruments_listed: bool

    @property
    def permissible_error(self) -> Decimal:
        """δ."""
        return self.error.value

    def answer(self) -> Answer:
        return Answer(self.size, (self._error(), self._acceptance(), self._risks(), self._arbitration()))

    def _error(self) -> Section:
        error, um = self.error, Unit.MICROMETRE
        note = _BETWEEN_COLUMNS.format(tolerance=error.tolerance) if error.tolerance != self.tolerance else None
        column = Text("Grade", "Квалитет") if error.system == "iso" else Text("Series", "Ряд")
        delta = Text("Permissible measuring error δ", "Допускаемая погрешность измерения δ")
        random = Text("Its random part, 2σ, at most", "Её случайная составляющая 2σ, не более")
        rows = [
            Figure("tolerance", Text("Tolerance", "Допуск"), self.tolerance, um, self.tolerance_source),
            Figure("column", column, error.column, None, error.source, note),
            Figure("permissible_error", delta, error.value, um, error.source),
            Figure("random_error", random, error.random_share, um, clause(GOST_8051, "1.3")),
        ]
        if self.instruments_listed:
            name, lack = Text("Instrument", "Средство измерений"), None if self.instrument else NONE_SUITS
            rows.append(Figure("instrument", name, self.instrument, note=lack))
        return Section(None, tuple(rows))

    def _acceptance(self) -> Section:
        source = clause(GOST_8051, "2.2")
        shift = Text("Greatest shift of a limit, δ/2", "Наибольшее смещение границы δ/2")
        first = Text("At the limits of the size (preferred)", "По предельным размерам (предпочтительно)")
        second = Text("With a production tolerance", "С производственным допуском")
        return Section(
            Text("Acceptance limits", "Приёмочные границы"),
            (
                *_ends("acceptance", first, self.limits, source),
                *_ends("shifted", second, self.shifted_limits, appendix(GOST_8051, 3)),
                Figure("greatest_shift", shift, self.error.greatest_shift, Unit.MICROMETRE, source),
            ),
        )

    def _risks(self) -> Section:
        known = Text("Risks for this process", "Результаты разбраковки при заданной точности процесса")
        worst = Text("Risks at worst, the process being unknown", "Результаты разбраковки в худшем случае")
        percent = Unit.PERCENT
        rows = (
            ("relative_error", "σ of measurement to tolerance, A", "Амет(σ)", self.error.relative_error, percent),
            ("m", "Wrongly accepted, m", "Неправильно принятые m", self.wrongly_accepted, percent),
            ("n", "Wrongly rejected, n", "Неправильно забракованные n", self.wrongly_rejected, percent),
            ("c", "Accepted beyond a limit by, c", "Выход за предельный размер c", self.overrun, Unit.MICROMETRE),
        )
        source = appendix(GOST_8051, 2)
        return Section(
            known if self.process_known else worst,
            tuple(Figure(key, Text(en, ru), value, unit, source) for key, en, ru, value, unit in rows),
        )

    def _arbitration(self) -> Section:
        source = clause(GOST_8051, "2.3")
        error = Text("Measuring error at most", "Погрешность измерения, не более")
        share = Text("Parts up to δ/2 outside, at most", "Деталей с выходом до δ/2, не более")
        return Section(
            Text("Arbitration", "Арбитражная перепроверка"),
            (
                Figure("arbitration_error", error, self.error.in_arbitration, Unit.MICROMETRE, source),
                Figure("arbitration_share", share, self.error.share_outside, Unit.PERCENT, source),
            ),
        )


def measurement(
    query: str,
    *,
    ost: bool = False,
    sigma: Number | None = None,
    offset: Number | None = None,
    bias: Number | None = None,
    instruments: Sequence[object] = (),
) -> Measurement:
    """`measurement("Ø100h6")`, `measurement("100 IT6")` or `measurement("40 +0,05/-0,02")`.

    `ost` takes the series of the OST system, as a class such as `А3` does. For a known process give, in µm, its
    standard deviation `sigma`, and if there are any its `offset` from the middle of the zone and the systematic
    measuring error `bias` (positive where it widens the zone). `instruments` are as in `measurement.instruments`.
    """
    size, grade = _asked(query)
    limits: Limits | None = None if grade else limits_of(size)
    nominal = size.nominal or Decimal(0)
    tolerance = (limits.tolerance if limits else standard_tolerance(str(grade), nominal)) * MICROMETRES
    system: System = "ost" if ost else system_of(size)
    error = permissible_error(nominal, tolerance, system)
    process = _process(tolerance, sigma, offset, bias)
    risks = process_risks(error.relative_error, process) if process else worst_risks(error.relative_error)
    overrun = risks.overrun * tolerance
    instrument = suitable(INSTRUMENTS.parse(instruments), nominal, kind_of(size), error.value)
    return Measurement(
        size=_title(size, grade, limits),
        nominal=nominal,
        tolerance=tolerance,
        tolerance_source=limits.source if limits and limits.origin == "class" else None,
        error=error,
        limits=Deviations(limits.upper, limits.lower) if limits else None,
        shifted_limits=shifted_limits(limits, error, overrun if process else None) if limits else None,
        process_known=process is not None,
        wrongly_accepted=risks.wrongly_accepted,
        wrongly_rejected=risks.wrongly_rejected,
        overrun=overrun,
        instrument=instrument.name if instrument else None,
        instruments_listed=bool(instruments),
    )


def _asked(query: str) -> tuple[Size, str | None]:
    grade = _GRADE.search(query)
    size = parse_callout(_GRADE.sub("", query).strip())
    if not isinstance(size, Size) or not size.nominal or size.toleranced == bool(grade):
        raise UsageError(_NOT_A_SIZE.format(query=query))
    return size, grade[1] if grade else None


def _title(size: Size, grade: str | None, limits: Limits | None) -> Text:
    zone = Deviations(limits.upper, limits.lower).label if limits else figures(f"IT{grade}")
    return Text(" ", " ").join((size.label, zone))


def _process(tolerance: Decimal, sigma: Number | None, offset: Number | None, bias: Number | None) -> Process | None:
    if sigma is None:
        if offset is not None or bias is not None:
            raise UsageError(_NEEDS_SIGMA)
        return None
    sigma, offset, bias = (float(each / tolerance) for each in (positive(sigma), _signed(offset), _signed(bias)))
    return Process(sigma=sigma, offset=offset, bias=bias)


def _signed(value: Number | None) -> Decimal:
    text = str(value or 0).strip().replace("−", "-")
    return -non_negative(text[1:]) if text.startswith("-") else non_negative(text)


def _ends(key: str, name: Text, deviations: Deviations | None, source: Text) -> list[Figure]:
    if deviations is None:
        return []
    ends = {"upper": Text("{name}, upper", "{name}, верхняя"), "lower": Text("{name}, lower", "{name}, нижняя")}
    return [
        Figure(f"{key}_{end}", wording.format(name=name), value, Unit.MM, source, written=written)
        for (end, wording), value, written in zip(ends.items(), deviations, str(deviations).split("/"), strict=True)
    ]
