"""Words the cause of an error."""

from drawcheck.model import Text, UsageError

_AT = Text("{place}: {cause}", "{place}: {cause}")


def at(place: object, cause: Text | str) -> Text:
    """The cause after the key or the file that it is about."""
    return _AT.format(place=place, cause=cause)


def within(place: object, cause: Text | str) -> UsageError:
    return UsageError(at(place, cause))


def one_line(error: BaseException) -> str:
    """An exception that nobody foresaw, with its type, which is often all that it has to say."""
    return " ".join(f"{type(error).__name__}: {error}".split())
