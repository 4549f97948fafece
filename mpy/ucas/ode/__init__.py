"""Unknown functions, differential equations and Laplace transforms."""
