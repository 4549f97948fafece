"""The names that are functions only before a bracket.

Written by `make catalogue` from tools/catalogue/.
"""

ADDED_TABLE = """
calculator.lists seq=aseeE mean=lL* median=lL* variance=lL* stdev=lL*
calculator.commands numer=m denom=m lhs=a rhs=a taylor=esnE int=mA*
calculator.complex_values re=11 im=11 arg=11 conjugate=11
calculator.arithmetic ceiling=11 Mod=22 round=12 real_root=22 nPr=22 log2=11 degrees=11 radians=11
solving.inequalities domain=eX:_parts
solving.extremes minimum=eXEE maximum=eXEE
conditions.relations Ne=22 And=19 Or=19
conditions.piecewise Piecewise=09 Heaviside=11 DiracDelta=12 Max=09 Min=09
solving.nroots nroots=asee:_parts
calculator.expansions expand_trig=m expand_log=m
calculator.squares complete_square=mS*
calculator.slopes idiff=qxxN tangent=exe
matrices.arithmetic transpose=l trace=l eye=n Matrix=11
matrices.spaces rank=l nullspace=l
matrices.eigen eigenvals=l eigenvects=l
matrices.vectors dot=ll cross=ll norm=l gradient=el divergence=ll curl=ll jacobian=ll hessian=el
ode.dsolve dsolve=lA*
ode.laplace laplace_transform=eSS
ode.inverse_laplace inverse_laplace_transform=eSS
ode.unknown_functions Derivative=19 Subs=33
sums.recurrences rsolve=la
special.functions EulerGamma=00 Catalan=00 gamma=11 uppergamma=22 polygamma=22 zeta=12 harmonic=12
special.functions polylog=22 LambertW=12 erfc=11 Shi=11 Chi=11 fresnels=11 fresnelc=11 elliptic_k=11
special.functions elliptic_f=22 elliptic_e=12 elliptic_pi=23 hyper=33
sums.commands summation=eA* product=eA*
sums.convergence converges=eX
sums.nodes Sum=19 Product=19
"""

SPELLING_TABLE = """
also approx=N ceil=ceiling conj=conjugate cosec=csc desolve=dsolve determinant=det
also eigenvalues=eigenvals eigenvectors=eigenvects grad=gradient identity=eye ifactor=factorint
also ilaplace=inverse_laplace_transform inverse=inv laplace=laplace_transform lim=limit ncr=binomial
also nthroot=real_root partfrac=apart sum=summation zeros=solve Π=product Σ=summation γ=gamma ζ=zeta
also ∫=integrate
"""

CLASSES = " assuming Row notes Matrix Function "

NOT_IN_ALL = " re "

TEXT_ONLY = " int round degrees radians Matrix "
