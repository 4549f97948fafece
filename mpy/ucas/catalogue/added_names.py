"""The names that are functions only before a bracket, and hooks.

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

HOOK_TABLE = """
simplification.tidying tidy=tidy,[,
calculator.decimals approximate=approximate,N, operate=operand,value,
calculator.held build_held=build,.,
calculator.scaled held_ball=leaf,.,
calculator.written decimal_text=text,., decimal_notation=notation,.,
calculator.complex_values part_signs=signs,re,im, part_ball=value,re,im,
calculator.complex_values part_derivative=derivative,re,im,
conditions.piecewise case_signs=signs,Piecewise,Heaviside,Max,Min,
conditions.piecewise case_ball=leaf,Piecewise,Heaviside,DiracDelta,Max,Min,
conditions.piecewise case_subs=subs,Piecewise, case_notation=notation,Piecewise,
conditions.piecewise step_slope=derivative,Heaviside,DiracDelta,
solving.case_slopes case_slope=derivative,Piecewise,Max,Min,
conditions.relations build_condition=build,<>,<,<=,>,>=,!=,&,||,
conditions.relations condition_text=text,<,<=,>,>=,!=,&,||,
conditions.relations condition_notation=notation,<,<=,>,>=,!=,&,||,
conditions.assuming evaluate_assuming=line,assuming,
conditions.from_python call_assuming=line,call,
solving.inequalities assumed_range=bounds,assuming,
conditions.block assuming=python,assuming,
definite.methods over_range=range,integrate,
calculator.front_end Row=python,Row, notes=python,notes,
matrices.operators operate_on_lists=operand,[,
matrices.matrix_class Matrix=python,Matrix,
api.function_class Function=python,Function,
ode.unknown_functions build_unknown=build,@, unknown_signs=signs,@, unknown_derivative=derivative,@,
ode.unknown_functions with_function=subs,@, unknown_text=text,@, unknown_notation=notation,@,
special.properties special_signs=signs,*,#, special_edges=edges,*, special_derivative=derivative,*,
special.properties special_domain=domain,*,
special.values special_ball=leaf,*,#,
special.recurrences opened=opened,gamma,
calculus.special_forms tame_form=tame,*, formal=build,formal,
special.functions constant=build,#, constant_text=text,#,
special.notation special_notation=notation,*,#,
sums.nodes termwise_derivative=derivative,Sum,Product, sum_notation=notation,Sum,Product,
sums.numeric with_sums=approximate,Sum,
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
