"""The names that are functions only before a bracket, and hooks.

Written by `make catalogue` from tools/catalogue/.
"""

ADDED_TABLE = """
matrices.arithmetic transpose=l trace=l eye=n
matrices.spaces rank=l nullspace=l
matrices.eigen eigenvals=l eigenvects=l
matrices.vectors dot=ll cross=ll norm=l gradient=el divergence=ll curl=ll jacobian=ll hessian=el
"""

HOOK_TABLE = """
simplification.tidying tidy=tidy,[;
matrices.operators operate_on_lists=operand,[;
matrices.matrix_class Matrix=python,Matrix;
"""

SPELLING_TABLE = """
also eigenvalues=eigenvals eigenvectors=eigenvects
"""

CLASSES = " Matrix "

NOT_IN_ALL = " "

TEXT_ONLY = " "
