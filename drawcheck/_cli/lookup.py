"""`drawcheck lookup`."""

import re
from typing import Annotated, Any

import typer

from drawcheck import lookup
from drawcheck._cli.common import (
    ConfigOption,
    FormatOption,
    LangOption,
    PlainFormat,
    SetOption,
    language_for,
    settings_for,
)
from drawcheck._cli.lookup_answer import show
from drawcheck._cli.lookup_query import GAUGE, GEAR, MEASUREMENT, MOUNT, joined, split
from drawcheck._cli.speech import bilingual, described
from drawcheck.model import Text, UsageError
from drawcheck_rules.measurement.instruments import INSTRUMENTS

app = typer.Typer(
    help=bilingual("One answer from the tables of a standard.", "Справка по таблицам стандарта."),
    no_args_is_help=True,
    rich_markup_mode=None,
)
# A lower deviation such as -0.02 is a word of the query, not an option.
_topic = app.command(context_settings={"ignore_unknown_options": True})

_APPLICATION = re.compile(r"[a-z]{3,}(?:-[a-z]+)+")
_GEAR_NEEDS = Text("give the module and the number of teeth: m=3 z=40", "укажите модуль и число зубьев: m=3 z=40")


def _option(en: str, ru: str, *names: str, metavar: str = "MM") -> Any:
    return typer.Option(*names, metavar=metavar, help=bilingual(en, ru))


_QUERY_HELP = bilingual("As on a drawing; see the examples above.", "Как на чертеже; см. примеры выше.")
Query = Annotated[list[str] | None, typer.Argument(metavar="QUERY", help=_QUERY_HELP)]
Value = str | None


@_topic
@described(
    "An angle, slope or taper by GOST 8908: 30°±5′ L=50, AT8 50, 1:10.",
    "Угол, уклон или конусность по ГОСТ 8908: 30°±5′ L=50, AT8 50, 1:10.",
)
def angle(
    query: Query = None,
    length: Annotated[Value, _option("The shorter side.", "Длина меньшей стороны.", "--length", "--side")] = None,
    grade: Annotated[Value, _option("The grade, such as 8.", "Степень точности, например 8.", metavar="AT")] = None,
    format: FormatOption = PlainFormat.TEXT,
    lang: LangOption = None,
) -> None:
    language = language_for(lang)
    show("angle", lookup.angle(joined(query), length=length, grade=grade).answer(), format, language)


@_topic
@described(
    "The limits of a class or a fit by GOST 25346: 40H7/g6, Ø70e8.",
    "Отклонения поля допуска или посадки по ГОСТ 25346: 40H7/g6, Ø70e8.",
)
def fit(query: Query = None, format: FormatOption = PlainFormat.TEXT, lang: LangOption = None) -> None:
    language = language_for(lang)
    show("fit", lookup.fit(joined(query)).answer(), format, language)


@_topic
@described(
    "The permissible measuring error, acceptance limits and risks by GOST 8.051: 100h6, 100 IT6, 40 +0.05/-0.02.",
    "Допускаемая погрешность, приёмочные границы и риски по ГОСТ 8.051: 100h6, 100 IT6, 40 +0,05/-0,02.",
)
def measurement(
    query: Query = None,
    ost: Annotated[
        bool, _option("Take the OST system's table.", "По таблице для системы ОСТ.", "--ost", metavar="")
    ] = False,
    sigma: Annotated[Value, _option("The σ of the process.", "σ технологического процесса.", metavar="µM")] = None,
    offset: Annotated[
        Value, _option("The process's systematic error.", "Систематическая погрешность изготовления.", metavar="µM")
    ] = None,
    bias: Annotated[
        Value, _option("The systematic measuring error.", "Систематическая погрешность измерения.", metavar="µM")
    ] = None,
    format: FormatOption = PlainFormat.TEXT,
    sets: SetOption = None,
    config: ConfigOption = None,
    lang: LangOption = None,
) -> None:
    settings = settings_for(None, sets, config, lang)
    shop = settings.get(INSTRUMENTS) or ()
    size, process = split(query, MEASUREMENT, sigma=sigma, offset=offset, bias=bias)
    found = lookup.measurement(size, ost=ost, instruments=shop, **process)
    show("measurement", found.answer(), format, settings.language)


@_topic
@described(
    "The positional tolerance of mounting holes by GOST 26082: foundation-rigid s1=2 s2=2. The role is mechanism, "
    "foundation-rigid, foundation-damped or damper.",
    "Позиционный допуск крепёжных отверстий по ГОСТ 26082: foundation-rigid s1=2 s2=2. Роль: mechanism, "
    "foundation-rigid, foundation-damped или damper.",
)
def mount(
    query: Query = None,
    s1: Annotated[Value, _option("The clearance in the machine's foot.", "Зазор в лапе механизма.")] = None,
    s2: Annotated[Value, _option("The clearance in the foundation.", "Зазор в полке фундамента.")] = None,
    s3: Annotated[Value, _option("The clearance in the damper's plate.", "Зазор в планке амортизатора.")] = None,
    hole: Annotated[Value, _option("The part's own holes.", "Диаметр отверстий самого изделия.")] = None,
    fastener: Annotated[Value, _option("The fastener, such as M16.", "Крепёжная деталь, например М16.")] = None,
    format: FormatOption = PlainFormat.TEXT,
    lang: LangOption = None,
) -> None:
    language = language_for(lang)
    role, values = split(query, MOUNT, s1=s1, s2=s2, s3=s3, hole=hole, fastener=fastener)
    show("mount", lookup.mount(role, **values).answer(), format, language)


@_topic
@described(
    "The tolerances of a gear by OST 37.001.038: 8-7-6-II m=3 z=40 b=25.",
    "Допуски зубчатого колеса по ОСТ 37.001.038: 8-7-6-II m=3 z=40 b=25.",
)
def gear(
    query: Query = None,
    module: Annotated[Value, _option("The module, m.", "Модуль m.")] = None,
    teeth: Annotated[Value, _option("The number of teeth, z.", "Число зубьев z.", metavar="N")] = None,
    face_width: Annotated[Value, _option("The face width, b.", "Ширина венца b.")] = None,
    helix_angle: Annotated[Value, _option("The helix angle, beta.", "Угол наклона beta.", metavar="ANGLE")] = None,
    centre_distance: Annotated[Value, _option("The centre distance, a.", "Межосевое расстояние a.")] = None,
    application: Annotated[Value, _option("As gear.application.", "Как gear.application.", metavar="NAME")] = None,
    internal: Annotated[bool, _option("Internal teeth.", "Внутренние зубья.", "--internal", metavar="")] = False,
    measuring_angle: Annotated[
        Value, _option("The pressure angle with the master gear.", "Угол зацепления при контроле.", metavar="ANGLE")
    ] = None,
    format: FormatOption = PlainFormat.TEXT,
    lang: LangOption = None,
) -> None:
    language = language_for(lang)
    sizes = {"face_width": face_width, "helix_angle": helix_angle, "centre_distance": centre_distance}
    accuracy, given = split(query, GEAR, module=module, teeth=teeth, **sizes)
    if "module" not in given or "teeth" not in given:
        raise UsageError(_GEAR_NEEDS)
    if application is None and (use := _APPLICATION.search(accuracy)):
        application, accuracy = use[0], accuracy.replace(use[0], "").strip()
    found = lookup.gear(
        accuracy or None, application=application, internal=internal, measuring_angle=measuring_angle, **given
    )
    show("gear", found.answer(), format, language)


@_topic
@described(
    "The sizes of a buttress thread gauge by GOST 10278: ПР 1 S80x10-7h Td2=335.",
    "Размеры калибра для упорной резьбы по ГОСТ 10278: ПР 1 S80x10-7h Td2=335.",
)
def gauge(
    query: Query = None,
    thread_tolerance: Annotated[Value, _option("Td2 or TD2.", "Td2 или TD2.", metavar="µM")] = None,
    crest_tolerance: Annotated[Value, _option("Td or TD1.", "Td или TD1.", metavar="µM")] = None,
    ei: Annotated[Value, _option("EI of an internal thread.", "EI внутренней резьбы.", metavar="µM")] = None,
    engagement: Annotated[Value, _option("The length of engagement, Nk.", "Длина свинчивания Nk.")] = None,
    format: FormatOption = PlainFormat.TEXT,
    lang: LangOption = None,
) -> None:
    language = language_for(lang)
    options = {
        "thread_tolerance": thread_tolerance,
        "crest_tolerance": crest_tolerance,
        "ei": ei,
        "engagement": engagement,
    }
    asked, given = split(query, GAUGE, **options)
    found = lookup.gauge(asked, **given)
    show("gauge", found.answer(), format, language)
