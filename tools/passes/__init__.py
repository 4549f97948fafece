"""Rewrites of the library's syntax trees, one to a file. `pipeline` puts them in order."""
