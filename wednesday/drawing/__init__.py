"""Drawings in SVG, for files, notebooks and the workbench (docs/workbench.md)."""

from wednesday.drawing.activations import activation
from wednesday.drawing.arcs import dependencies
from wednesday.drawing.canvas import Drawing
from wednesday.drawing.constituents import tree
from wednesday.drawing.difference import changes, differing_nodes
from wednesday.drawing.matrices import fstructure
from wednesday.drawing.nets import net
from wednesday.drawing.networks import network
from wednesday.drawing.sheets import sheet

__all__ = [
    "Drawing",
    "activation",
    "changes",
    "dependencies",
    "differing_nodes",
    "fstructure",
    "net",
    "network",
    "sheet",
    "tree",
]
