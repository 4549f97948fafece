"""The names that are functions only before a bracket, and hooks.

Written by `make catalogue` from tools/catalogue/.
"""

ADDED_TABLE = """
conditions.relations Ne=22 And=19 Or=19
matrices.arithmetic transpose=l trace=l eye=n Matrix=11
matrices.spaces rank=l nullspace=l
matrices.eigen eigenvals=l eigenvects=l
matrices.vectors dot=ll cross=ll norm=l gradient=el divergence=ll curl=ll jacobian=ll hessian=el
ode.unknown_functions Derivative=19 Subs=33
special.functions EulerGamma=00 Catalan=00 gamma=11 uppergamma=22 polygamma=22 zeta=12 harmonic=12
special.functions polylog=22 LambertW=12 erfc=11 Shi=11 Chi=11 fresnels=11 fresnelc=11 elliptic_k=11
special.functions elliptic_f=22 elliptic_e=12 elliptic_pi=23 hyper=33
"""

HOOK_TABLE = """
simplification.tidying tidy=tidy,[;
conditions.relations build_condition=build,<>; build_condition=build,<; build_condition=build,<=;
conditions.relations build_condition=build,>; build_condition=build,>=; build_condition=build,!=;
conditions.relations build_condition=build,&; build_condition=build,||; condition_text=text,<;
conditions.relations condition_text=text,<=; condition_text=text,>; condition_text=text,>=;
conditions.relations condition_text=text,!=; condition_text=text,&; condition_text=text,||;
conditions.relations condition_notation=notation,<; condition_notation=notation,<=;
conditions.relations condition_notation=notation,>; condition_notation=notation,>=;
conditions.relations condition_notation=notation,!=; condition_notation=notation,&;
conditions.relations condition_notation=notation,||;
conditions.assuming evaluate_assuming=line,assuming;
conditions.from_python call_assuming=line,call;
conditions.block assuming=python,assuming;
matrices.operators operate_on_lists=operand,[;
matrices.matrix_class Matrix=python,Matrix;
api.function_class Function=python,Function;
ode.unknown_functions build_unknown=build,@; unknown_signs=signs,@; unknown_derivative=derivative,@;
ode.unknown_functions with_function=subs,@; unknown_text=text,@; unknown_notation=notation,@;
special.properties special_signs=signs,*; special_signs=signs,#; special_edges=edges,*;
special.properties special_derivative=derivative,*; special_domain=domain,*;
special.values special_ball=leaf,*; special_ball=leaf,#;
special.recurrences opened=opened,gamma;
calculus.special_forms tame_form=tame,*; formal=build,formal;
special.functions constant=build,#; constant_text=text,#;
special.notation special_notation=notation,*; special_notation=notation,#;
"""

SPELLING_TABLE = """
also and=And catalan=Catalan chi=Chi derivative=Derivative eigenvalues=eigenvals
also eigenvectors=eigenvects eulergamma=EulerGamma lambertw=LambertW matrix=Matrix ne=Ne or=Or
also shi=Shi subs=Subs γ=gamma ζ=zeta
"""

CLASSES = " assuming Matrix Function "

NOT_IN_ALL = " "

TEXT_ONLY = " Matrix "
