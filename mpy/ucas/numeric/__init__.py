"""Numbers with bounds on their error, and no floats."""
