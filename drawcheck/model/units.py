"""Lengths are held in millimetres, whatever a file uses."""

from decimal import Decimal

MM_PER_INCH = Decimal("25.4")
