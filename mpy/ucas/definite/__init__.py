"""Definite integrals that need no antiderivative, or one that is beyond the limits."""
