"""Algebra on expressions, done by turning them into polynomials and back."""
