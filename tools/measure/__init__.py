"""The measurements behind `make bench` and the budget tests, one kind to a file."""
