"""Shorter forms, by identities among functions."""
