"""What users call: the commands, the guard round them, `evaluate` and `Expr`."""
