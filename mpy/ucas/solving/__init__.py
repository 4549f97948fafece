"""Equations and systems, exactly and numerically."""
