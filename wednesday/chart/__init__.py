"""The chart: its edges and agenda, and the Good Clerk who merges what they bring."""
