"""The start of a DWG object's own record, for the few values that ezdwg does not decode."""

import struct
from collections.abc import Iterator
from math import degrees

from ezdxf.tools.binarydata import BitStream

from drawcheck._readers.cad.database import Tag, vector_tags

_R2000, _R2004, _R2007, _R2010, _R2013 = "AC1015", "AC1018", "AC1021", "AC1024", "AC1027"
_TRUE_COLOUR, _BOOK_COLOUR, _TRANSPARENT = 0x8000, 0x4000, 0x2000
#: Extended data by its code less 1000, as `struct` formats.
_FIXED_SIZE = (
    {3: "8s", 5: "8s", 70: "<h", 71: "<i"} | dict.fromkeys((40, 41, 42), "<d") | dict.fromkeys(range(10, 14), "24s")
)


class ObjectBits:
    """Reads forwards only. After construction it stands behind the extended data."""

    def __init__(self, record: bytes, version: str) -> None:
        self._version = version
        self._bits = bits = BitStream(record)
        bits.read_modular_shorts()
        if version >= _R2010:
            bits.read_unsigned_modular_chars()
            bits.read_object_type()
        else:
            bits.read_bit_short()
            self._skip(32 * (version >= _R2000))
        self._handle()
        #: Still packed, by the handle of its application.
        self._extended: list[bytes] = []
        while size := bits.read_bit_short():
            self._handle()
            self._extended.append(self._bytes(size))

    def extended_data(self) -> list[Tag]:
        """AutoCAD's own is told by its content, since ezdwg gives no names of applications."""
        return [tag for packed in self._extended for tag in [(1001, "ACAD"), *self._unpacked(packed)]]

    def graphics(self) -> bytes | None:
        """Of an entity."""
        if not self._bits.read_bit():
            return None
        return self._bytes(
            self._bits.read_bit_long_long() if self._version >= _R2010 else self._bits.read_unsigned_long()
        )

    def insertion(self) -> list[Tag]:
        """Of an entity that is derived from INSERT, after its graphics."""
        bits = self._bits
        invisible = self._entity_header()
        point = bits.read_bit_double(3)
        return [
            (60, invisible),
            *vector_tags(10, point),
            *zip((41, 42, 43), self._scales(), strict=True),
            (50, degrees(bits.read_bit_double())),
        ]

    def text_height_and_factor(self) -> tuple[float, float]:
        """DIMTXT and DIMLFAC of a dimension style, from R2000 on."""
        bits = self._bits
        bits.read_bit_long()
        self._skip((self._version >= _R2004) + (self._version >= _R2013))
        if self._version >= _R2007:
            bits.read_bit_short()
            bits.read_bit_double(11)
            bits.read_bit_short(2)
            bits.read_bit_long()
            self._skip(8 + 6)
            bits.read_bit_short(4)
        else:
            self._skip(8 * bits.read_bit_short() + 1)
            bits.read_bit_short()
            self._skip(1)
            for _ in ("DIMPOST", "DIMAPOST"):
                self._skip(8 * bits.read_bit_short())
            bits.read_bit_double(9)
            self._skip(6)
            bits.read_bit_short(3)
        height, *_, factor = bits.read_bit_double(5)
        return height, factor

    def _entity_header(self) -> int:
        """Returns whether the entity is invisible."""
        bits, version = self._bits, self._version
        self._skip(32 * (version < _R2000) + 2)
        bits.read_bit_long()
        self._skip(1 + (version < _R2000) + (version >= _R2013))
        colour = bits.read_bit_short()
        if colour & _TRUE_COLOUR and not colour & _BOOK_COLOUR:
            bits.read_bit_long()
        if colour & _TRANSPARENT:
            bits.read_bit_long()
        bits.read_bit_double()
        self._skip(4 * (version >= _R2000) + 10 * (version >= _R2007) + 3 * (version >= _R2010))
        invisible = bits.read_bit_short() & 1
        self._skip(8 * (version >= _R2000))
        return invisible

    def _scales(self) -> tuple[float, ...]:
        bits = self._bits
        if self._version < _R2000:
            return tuple(bits.read_bit_double(3))
        form = bits.read_bits(2)
        first = 1.0 if form & 1 else bits.read_float()
        return (first,) * 3 if form & 2 else (first, *bits.read_bit_double_default(2, first))

    def _unpacked(self, packed: bytes) -> Iterator[Tag]:
        at = 0
        while at < len(packed):
            code, at = packed[at], at + 1
            if code == 0:
                text, at = self._string(packed, at)
                yield 1000, text
            elif code == 2:
                yield 1002, "}" if packed[at] else "{"
                at += 1
            elif code in _FIXED_SIZE:
                (value,) = struct.unpack_from(_FIXED_SIZE[code], packed, at)
                yield 1000 + code, value.hex().lstrip("0") if isinstance(value, bytes) else value
                at += struct.calcsize(_FIXED_SIZE[code])
            else:
                return

    def _string(self, packed: bytes, at: int) -> tuple[str, int]:
        if self._version >= _R2007:
            end = at + 2 + 2 * int.from_bytes(packed[at : at + 2], "little")
            return packed[at + 2 : end].decode("utf-16-le", "replace"), end
        end = at + 3 + packed[at]
        return packed[at + 3 : end].decode("latin-1"), end

    def _handle(self) -> None:
        self._skip(4)
        self._skip(8 * self._bits.read_bits(4))

    def _skip(self, count: int) -> None:
        self._bits.bit_index += count

    def _bytes(self, count: int) -> bytes:
        start, offset = divmod(self._bits.bit_index, 8)
        window = self._bits.buffer[start : start + count + 1]
        if len(window) <= count:
            raise ValueError("a record ends too soon")
        self._skip(8 * count)
        return (int.from_bytes(window) >> (8 - offset)).to_bytes(count + 1)[1:]
