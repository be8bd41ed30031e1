"""From one derivation to an analysis: constituents, the semantic net that they replay, and dependencies."""
