"""The share of each status at each age."""
