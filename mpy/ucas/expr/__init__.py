"""Expressions in canonical form, their signs and their special values."""
