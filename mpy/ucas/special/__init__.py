"""Special functions: gamma, zeta, polylogarithms, elliptic integrals and their kin."""
