"""Derivatives, series, limits and numbers out."""
