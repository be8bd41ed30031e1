"""Stock's explorative environment, in a browser (docs/workbench.md). It needs the `workbench` extra."""

from wednesday.workbench.server import serve

__all__ = ["serve"]
