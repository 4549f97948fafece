"""Text out: plain, two-dimensional and LaTeX."""
