"""Drawings: a whole SVG document on one line, for each sentence."""

import logging

from wednesday.drawing import sheet
from wednesday.results import Result

log = logging.getLogger("wednesday")


def encode(result: Result, number: int) -> str:
    if number == 2:
        log.warning("each sentence is an SVG document of its own, one a line; to see them all, save them as .html")
    return f"{sheet(result, full=True)}\n"
