"""Text in: from a line to a raw tree."""
