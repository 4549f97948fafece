"""The names that are functions even with no bracket after them.

Written by `make catalogue` from tools/catalogue/.
"""

ARITY_TABLE = """
core Rational=12 Eq=22 sqrt=11 root=22 exp=11 log=12 log10=11 factorial=11 binomial=22 atan2=22
core Integral=22 RootOf=22 RootSum=22 Lambda=22
"""

COMMAND_TABLE = """
calculus.diff diff=mA*
calculus.subs subs=maA
algebra.rewrite expand=m:modulus collect=mX together=m cancel=m
algebra.partial apart=mX
simplification.simplify simplify=m
algebra.polynomials degree=eX:modulus coeffs=eX:modulus content=eS primitive=eS div=eeS:modulus
algebra.polynomials pdiv=eeS:modulus gcd=lE*:modulus lcm=lE*:modulus gcdex=eeS:modulus
algebra.polynomials resultant=eeS:modulus discriminant=eX:modulus
algebra.factoring sqf=mS:modulus factor=mS:modulus:extension factor_list=eS:modulus:extension
algebra.factoring is_irreducible=eS:modulus:extension cyclotomic=nS
algebra.minimal minpoly=eS
algebra.integers isprime=n factorint=n crt=ll
algebra.matrices det=l inv=l rref=l charpoly=lS
calculus.series series=eXEN:x0:2:n:3
calculus.limit limit=maAA:dir
algebra.ideals groebner=lA*:order:modulus reduced=qlA*:order:modulus eliminate=ll:modulus
algebra.ideals in_ideal=ql:modulus in_radical=ql:modulus prove=ql:nonzero
algebra.counting count_solutions=lA*:modulus
integration.commands integrate=mA* is_elementary=eX hint=eX steps=eX
calculus.approximation N=mN
solving.nsolve nsolve=aAA:_parts
calculus.lambdify lambdify=la
printing.pretty pretty=aN:width:1:unicode
printing.latex latex=a
solving.solve solve=aA*:real:_parts
"""
