"""Relations, their connectives, and assumptions."""
