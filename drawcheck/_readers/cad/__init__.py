"""The drawing database that DXF and DWG both store, and how it becomes the sheets that a person sees.

A format's reader only fills a `Database` with records. Fonts, text layout, dimensions, blocks and viewports are
worked out here, once for both.
"""
