"""Decodes a Part 21 string: its escapes, and the raw bytes that exporters write against the standard."""

import re

_ESCAPE = re.compile(
    r"\\(?:X2\\(?P<two>(?:[0-9A-F]{4})*+)\\X0\\"
    r"|X4\\(?P<four>(?:[0-9A-F]{8})*+)\\X0\\"
    r"|X\\(?P<one>[0-9A-F]{2})"
    r"|S\\(?P<upper>[ -~])"
    r"|P(?P<page>[A-I])\\"
    r"|\\)",
    re.IGNORECASE | re.ASCII,
)
#: A Western word has an accent here and there; a Russian one is all bytes over 127.
_WESTERN_WORD = re.compile(rb"[A-Za-z][\xc0-\xff]|[\xc0-\xff][a-z]")
_RUSSIAN_WORD = re.compile(rb"[\xc0-\xff]{3}")


def decoded(written: str) -> str:
    """`written` stands between the apostrophes, and has one character for each byte of the file."""
    text = written.replace("''", "'")
    if not text.isascii():
        text = _from_raw(text.encode("latin-1"))
    return _unescaped(text) if "\\" in text else text


def _from_raw(raw: bytes) -> str:
    try:
        return raw.decode("utf-8")
    except UnicodeDecodeError:
        western = _WESTERN_WORD.search(raw) and not _RUSSIAN_WORD.search(raw)
        return raw.decode("cp1252" if western else "cp1251", "replace")


def _unescaped(text: str) -> str:
    page = "iso8859-1"

    def character(escape: re.Match[str]) -> str:
        nonlocal page
        match escape.lastgroup:
            case "two":
                return bytes.fromhex(escape["two"]).decode("utf-16-be", "replace")
            case "four":
                return bytes.fromhex(escape["four"]).decode("utf-32-be", "replace")
            case "one":
                return chr(int(escape["one"], 16))
            case "upper":
                return bytes([ord(escape["upper"]) + 128]).decode(page, "replace")
            case "page":
                page = f"iso8859-{'ABCDEFGHI'.index(escape['page'].upper()) + 1}"
                return ""
        return "\\"

    return _ESCAPE.sub(character, text)
