"""What every calculator does: decimals, complex parts, rounding and statistics."""
