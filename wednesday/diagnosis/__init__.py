"""Why a sentence is not complete, in plain words. It reads the chart that is already there, and parses nothing."""

from wednesday.diagnosis.causes import diagnose

__all__ = ["diagnose"]
