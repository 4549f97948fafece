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
"""

SPELLING_TABLE = """
also and=And derivative=Derivative eigenvalues=eigenvals eigenvectors=eigenvects matrix=Matrix ne=Ne
also or=Or subs=Subs
"""

CLASSES = " assuming Matrix Function "

NOT_IN_ALL = " "

TEXT_ONLY = " Matrix "
