"""FreeCAD runs this file when its window opens."""

from drawcheck_freecad.window.command import register

register()
