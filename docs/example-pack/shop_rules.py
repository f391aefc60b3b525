"""An example of a rule pack: one rule and the setting that it needs."""

from drawcheck.model import Form, Severity, Size, Text, plain
from drawcheck.pack import Fault, Pack, Setting, Settings, Standard, Verdict, positive, rule

SWING = Setting(
    "shop.swing",
    positive,
    Text("the largest diameter that the lathes take, mm", "наибольший диаметр обработки на станках, мм"),
    "400",
)

_TOO_LARGE = Text(
    "{size} does not fit the lathes, which take up to Ø{swing}",
    "{size} не помещается на станках: они обрабатывают до Ø{swing}",
)


@rule(
    "shop-diameter-too-large",
    Severity.WARNING,
    Standard("STP 12-2024").clause("3.1"),
    what=Text("Every diameter can be turned in the shop.", "Каждый диаметр можно обработать в цехе."),
    why=Text("A larger part has to be made elsewhere.", "Более крупную деталь придётся заказывать на стороне."),
    bad="Ø420",
    good="Ø400",
    applies=lambda size: size.form is Form.DIAMETER,
)
def diameter_fits_lathes(size: Size, settings: Settings) -> Verdict:
    swing = settings[SWING]
    if size.nominal is None or size.nominal <= swing:
        return None
    return Fault(_TOO_LARGE.format(size=size.label, swing=swing), expected=plain(swing), actual=plain(size.nominal))


PACK = Pack("shop", Text("Our shop", "Наш цех"), (diameter_fits_lathes,), (SWING,))
