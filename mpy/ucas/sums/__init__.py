"""Sums, products, the convergence of series, and recurrences."""
