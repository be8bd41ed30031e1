"""Scheduling strategies: the order in which the agenda's tasks run. See docs/strategies.md."""

from wednesday.strategies.catalogue import BUILT_IN
from wednesday.strategies.garden_path import GardenPath
from wednesday.strategies.protocol import Strategy, StrategyError
from wednesday.strategies.views import Step, Task
from wednesday.strategies.viscous import Viscous

__all__ = ["BUILT_IN", "GardenPath", "Step", "Strategy", "StrategyError", "Task", "Viscous"]
