"""The names that ucas knows, and where each is implemented."""
