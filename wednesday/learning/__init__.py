"""Estimates the context weights from treebanks (docs/training.md)."""

from wednesday.learning.scoring import Accuracy, accuracy
from wednesday.learning.training import train

__all__ = ["Accuracy", "accuracy", "train"]
