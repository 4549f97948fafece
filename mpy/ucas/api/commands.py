"""The commands: which module holds each, what it takes, and the call that loads it on first use.

A row is a module and entries name=signature:option:option. A signature has a letter for each
argument; a capital may be left out, and * lets the letter before it repeat any number of times.

    e  an expression               q  the same, or an equation as left - right
    m  as e, but the command is mapped over lists, tuples and the sides of equations
    x  a symbol; X left out means the only symbol of the first argument
    s  a symbol; S left out means nothing    n  an integer
    l  a list, with tuples as lists too and equations as left - right; one item is a list of one
    a  anything; quoted text arrives as ("value", text)

A command returns a tree, a list, a bool, None or a float, or ("value", object) for an object
that the user gets as it is. Lists are Python lists; tuples are (",", ...) nodes.
"""

from .._types import Any, Tree
from ..arith.errors import MathError, Unsupported
from ..expr.canonical import sub
from ..expr.construct import is_expression
from ..trees.tree import free_symbols, head, is_symbol

COMMAND_TABLE = """
calculus.diff diff=mA*
calculus.subs subs=maA
calculus.floats N=mN
calculus.lambdify lambdify=la
solving.nsolve nsolve=qaA
calculus.series series=eXEN:x0:n
calculus.limit limit=eaAA:dir
algebra.rewrite expand=m:modulus collect=mX together=m cancel=m
algebra.partial apart=mX
simplification.simplify simplify=m
algebra.polynomials degree=eX:modulus coeffs=eX:modulus content=eS primitive=eS div=eeS:modulus
algebra.polynomials pdiv=eeS:modulus gcdex=eeS:modulus resultant=eeS:modulus discriminant=eX:modulus
algebra.polynomials gcd=lE*:modulus lcm=lE*:modulus
algebra.factoring sqf=mS:modulus factor=mS:modulus:extension factor_list=eS:modulus:extension
algebra.factoring is_irreducible=eS:modulus:extension cyclotomic=nS
algebra.integers isprime=n factorint=n crt=ll
algebra.ideals groebner=lA*:order:modulus reduced=qlA*:order:modulus eliminate=ll:modulus
algebra.ideals in_ideal=ql:modulus in_radical=ql:modulus prove=ql:nonzero
algebra.counting count_solutions=lA*:modulus
algebra.minimal minpoly=eS
algebra.matrices det=l inv=l rref=l charpoly=lS
solving.solve solve=aA*:_parts
integration.commands integrate=mA* is_elementary=eX hint=eX steps=eX
printing.pretty pretty=aN:width:unicode
printing.latex latex=a
"""


def lookup(name: str) -> int:
    """Return where a command's entry starts in the table, or 0 if there is no such command."""
    return COMMAND_TABLE.find(" " + name + "=") + 1


def only_symbol(tree: Tree) -> str:
    """Return the variable that was left out: the one symbol in the tree, or x if it has none."""
    found = free_symbols(tree)
    if len(found) > 1:
        raise MathError("name the variable: one of " + ", ".join(found))
    return found[0] if found else "x"


def checked(letter: str, value: Any) -> Any:
    """Return an argument as the signature letter asks, or raise a MathError that says why not."""
    if letter == "l":
        items = value if type(value) is list else value[1:] if head(value) == "," else [value]
        return [checked("l" if type(v) is list or head(v) == "," else "q", v) for v in items]
    if letter == "q" and head(value) == "=":
        return sub(value[1], value[2])
    if letter in "xs" and not is_symbol(value):
        raise MathError("the variable must be a symbol")
    if letter == "n" and not isinstance(value, int):
        raise MathError("expected an integer")
    if letter in "emq" and not is_expression(value):
        raise MathError("expected an expression, not a list, an equation or a result of N")
    return value


def run(name: str, given: list) -> Any:
    """Check the arguments of a command, load its module, and call it."""
    start = lookup(name)
    line = COMMAND_TABLE[COMMAND_TABLE.rfind("\n", 0, start) : COMMAND_TABLE.find("\n", start)]
    signature, *option_names = line.split(" " + name + "=")[1].split(" ")[0].split(":")
    if not signature:  # The small bundle lists what it lacks like this.
        raise Unsupported(name + " is in the full bundle only")
    if signature[0] == "m" and given and not is_expression(given[0]):
        first = given[0]
        if head(first) != "value":
            items = first if type(first) is list else first[1:]
            mapped = [run(name, [item] + given[1:]) for item in items]
            return mapped if type(first) is list else (first[0],) + tuple(mapped)
    letters = signature.rstrip("*")
    args = []  # type: list
    options = {}
    for value in given:
        if head(value) == "=" and value[1] in option_names:
            options[value[1]] = value[2][1] if head(value[2]) == "value" else value[2]
        elif len(args) < len(letters) or letters != signature:
            args.append(checked(letters[min(len(args), len(letters) - 1)].lower(), value))
        else:
            raise MathError("too many arguments for " + name)
    missing = letters[len(args) :][:1]
    if missing.islower():
        raise MathError("too few arguments for " + name)
    if missing == "X":
        args.append(only_symbol(args[0]))
    loaded = __import__("ucas.%s" % line.split()[0], None, None, (name,))
    result = getattr(loaded, name)(*args, **options)
    return ("value", result) if result is None or type(result) in (bool, float, complex) else result
