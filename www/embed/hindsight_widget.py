"""Hindsight in Jupyter and marimo: Hindsight("paging?k=3"). Keep hindsight-widget.mjs beside this file."""

from pathlib import Path

import anywidget
import traitlets


class Hindsight(anywidget.AnyWidget):
    """Any game by its link. `link` and `score` follow the reader's moves, and setting `link` opens another game."""

    _esm = Path(__file__).with_name("hindsight-widget.mjs").read_text(encoding="ascii")

    link = traitlets.Unicode().tag(sync=True)
    compact = traitlets.Bool(False).tag(sync=True)
    theme = traitlets.Enum(["auto", "light", "dark"], "auto").tag(sync=True)
    score = traitlets.Dict().tag(sync=True)

    def __init__(self, link="", **options):
        super().__init__(link=link, **options)
