"""Sparse polynomials over the integers, with no knowledge of expressions."""
