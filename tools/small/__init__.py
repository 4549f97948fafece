"""The small bundle's own gcd, factor, solve and integrate, in a tenth of the library's bytes.

They stand on the library's polynomials and trees, and take the common cases only. For the rest
they call `missing`, which the build adds, and which names the full bundle.
"""
