"""Vectors and matrices. A vector is a list of trees, and a matrix a list of rows."""
