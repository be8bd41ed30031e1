"""Scheduling strategies: the order in which the agenda's tasks run. See docs/strategies.md."""

from wednesday.strategies.catalogue import BUILT_IN
from wednesday.strategies.incremental import GardenPath, Viscous
from wednesday.strategies.protocol import Strategy, StrategyError
from wednesday.strategies.views import Step, Task

__all__ = ["BUILT_IN", "GardenPath", "Step", "Strategy", "StrategyError", "Task", "Viscous"]
