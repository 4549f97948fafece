"""The names that are functions only before a bracket, and hooks.

Written by `make catalogue` from tools/catalogue/.
"""

ADDED_TABLE = """
"""

HOOK_TABLE = """
"""

SPELLING_TABLE = """
"""

CLASSES = " "

NOT_IN_ALL = " "

TEXT_ONLY = " "
