"""Two-dimensional text and LaTeX."""
