"""Finds the command that was called, runs it, and turns its errors into messages."""

from importlib import import_module

import typer

from drawcheck._cli.speech import language_asked, spoken, tell
from drawcheck._reports.output import use_utf8
from drawcheck.model import DrawcheckError

#: Each is a module here, with a function of its own name or, if it has subcommands, a Typer `app`.
_COMMANDS = ("check", "plan", "mate", "lookup", "rules", "explain", "waive", "init", "freecad")


def run(arguments: list[str]) -> int:
    use_utf8()
    spoken.set(language_asked(arguments))
    try:
        _application(arguments)(arguments, prog_name="drawcheck")
    except SystemExit as end:
        return int(end.code or 0)
    except DrawcheckError as error:
        tell(error.cause)
        return 2
    return 0


def _application(arguments: list[str]) -> typer.Typer:
    """Only the command that is called is imported."""
    app = typer.Typer(add_completion=False, no_args_is_help=True, rich_markup_mode=None, pretty_exceptions_enable=False)
    app.callback()(lambda: None)
    for name in arguments[:1] if arguments and arguments[0] in _COMMANDS else ["check"]:
        module = import_module(f"drawcheck._cli.{name}")
        if hasattr(module, "app"):
            app.add_typer(module.app, name=name)
        else:
            app.command(name)(getattr(module, name))
    return app
