"""Estimates the context weights from treebanks."""

from wednesday.learning.training import train

__all__ = ["train"]
