"""Errors and limits, integers and rationals, and the bignum for firmware that lacks one."""
