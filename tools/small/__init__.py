"""The small bundle's own commands, in a tenth of the bytes that the library's take.

They stand on the library's core and its arithmetic of polynomials, and take the common cases
only. For the rest they call `missing`. tools/bundle.py lays this folder into a copy of the library.
"""
