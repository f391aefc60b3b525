"""The FreeCAD add-on. It runs in FreeCAD's own Python, 3.8 or newer, and imports only what FreeCAD has."""

from pathlib import Path

ADDON_FOLDER = Path(__file__).parents[1]
