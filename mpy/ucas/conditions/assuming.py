"""Putting assumptions in force: for a line, for a call from Python, or for a `with` block."""

from .._types import Any, Callable, Raw, Tree
from ..algebra.rewrite import multiply_out
from ..api.commands import checked, without_form
from ..api.lines import ARGUMENTS, evaluate_node
from ..arith.errors import MathError, Unsupported
from ..arith.number import HALF, parts
from ..catalogue.lookup import entry, is_command
from ..expr.canonical import add, divide, mul, power, sub
from ..expr.construct import build, is_expression
from ..expr.signs import ZERO, in_force, is_nonnegative
from ..trees.function_table import CIRCULAR
from ..trees.tree import as_scaled, fold, free_symbols, head, terms
from .facts import Facts
from .relations import as_condition

PROPERTIES = ("integer", "real")
MODES = ("degrees", "real")  # They stand alone, and say how the line is meant.
# Their variable runs over a range of its own, so what is assumed of a symbol of that name does not
# hold of it. integrate is one of them if it has a range.
BINDING = " limit series subs summation product Sum Product converges nroots minimum maximum seq "
WITH_ONE_SYMBOL = " integrate limit series solve nsolve nroots domain minimum maximum steps hint "
KEEP_TO_RANGE = ("solve", "domain", "minimum", "maximum")  # what is assumed of their variable
SCOPED = "scoped"  # The head that holds back a call whose variable is its own.


def put_in_force(conditions: list) -> Facts:
    """Push the facts of these conditions and of those in force. The caller must pop them."""
    outer = in_force[-1].conditions if in_force else []
    pending = conditions + outer
    ranked = []
    for k, condition in enumerate(pending):
        if condition[0] == "&":
            pending += condition[1:]
        else:  # A symbol's own bounds come first, so that an order between two can rest on them.
            ranked.append((condition[0] not in PROPERTIES, len(free_symbols(condition)), k))
    lifted = [x for x in _symbols_in(outer) if x not in in_force[-1].active]
    facts = Facts()
    in_force.append(facts)
    try:
        for _, _, k in sorted(ranked):
            facts.learn(pending[k])
    except BaseException:
        in_force.pop()
        raise
    facts.activate([x for x in facts.active if x not in lifted])
    return facts


def read_conditions(raws: list, combine: Callable = evaluate_node, values: Any = ()) -> list:
    """Return what follows `assuming` as conditions, none of them decided by an earlier one."""
    found = []  # type: list[Tree]
    in_force.append(Facts())
    try:
        for raw in raws:
            if type(raw) is list and raw[0] in PROPERTIES:
                found.append((raw[0], checked("x", fold(raw[1], combine, values))))
            else:
                found.append(as_condition(fold(raw, combine, values)))
    finally:
        in_force.pop()
    return found


def evaluate_assuming(raw: Raw, combine: Callable, values: Any) -> Any:
    """Answer a line under the assumptions at its end, if it has any, and those in force."""
    line, conditions = (raw[1], raw[2:]) if raw[0] == "assuming" else (raw, [])
    modes = [word for word in conditions if word in MODES]
    if modes:
        from .modes import in_modes

        combine = in_modes(modes, combine)
        conditions = [condition for condition in conditions if condition not in MODES]
    facts = put_in_force(read_conditions(conditions, combine, values))

    def assumed(node: list, args: list) -> Any:
        """Combine a node. A command sees only the facts on its parameters."""
        if node[0] == SCOPED:
            call = args[0][1]()
            earlier = facts.activate(
                [x for x in facts.active if x not in variables(call[0], call[1:])]
            )
            result = assumed(call, fold([ARGUMENTS] + call[1:], assumed, values))
            facts.activate(earlier)
            return result
        if not is_command(entry(node[0])):
            return combine(node, args)
        args = refined(args)
        earlier = facts.activate(parameters(node[0], args, facts.active))
        result = checked_at_exceptions(node[0], args, combine(node, args))
        facts.activate(earlier)
        return result

    try:
        line = fold([ARGUMENTS, line], _held_back)
        return refined(fold(line, assumed, values)[0])
    finally:
        in_force.pop()


def checked_at_exceptions(name: str, args: list, answer: Any) -> Any:
    """Return a limit, a definite integral or a verdict so that it holds for all that is allowed."""
    facts = in_force[-1]
    is_definite = name == "integrate" and (args[2:] or head(args[-1]) == ",")
    has_closed_bound = any([kinds & ZERO for _, kinds in facts.gaps])
    if facts.active and (facts.integers or has_closed_bound):
        if name == "converges" or (name == "limit" or is_definite) and is_expression(answer):
            from .exceptions import unanimous, with_exceptions

            check = unanimous if name == "converges" else with_exceptions
            return check(name, list(map(without_form, args)), answer, refined)
    return answer


def _held_back(node: list, children: list) -> Raw:
    """Copy a raw node; one whose variable is its own waits until the facts on that are lifted."""
    call = node[:1] + children
    has_range = children[2:] or (children[1:] and type(children[1]) is list)
    if " %s " % node[0] in BINDING or (node[0] in ("integrate", "Integral") and has_range):
        return [SCOPED, ("value", lambda: call)]  # A leaf must be hashable, as a list is not.
    return call


def _symbols_in(value: Any) -> list:
    """Return the symbols of a tree, a raw tree or a list."""
    found = [value]
    for part in found:
        if type(part) is list or (type(part) is tuple and part[0] != "value"):
            found += part[type(part) is tuple :]
    return [part for part in found if type(part) is str]


def variables(name: str, args: list) -> list:
    """Return the symbols that a command takes as its variables, from raw or built arguments."""
    found = []  # type: list
    for k, arg in enumerate(args[1:]):
        is_nested = type(arg) in (list, tuple) and len(arg) > 1
        if is_nested and arg[0] in (",", "=") and name != "solve":
            found += _symbols_in(arg[1])
        elif not (is_nested and arg[0] == "=") and (not k or name == "solve"):
            found += _symbols_in(arg)
    if not found and " %s " % name in WITH_ONE_SYMBOL:
        return _symbols_in(args[:1])
    return found


def parameters(name: str, args: list, active: list) -> list:
    """Return the active symbols in a command's arguments, but for its variables.

    Its methods move the variables about, and take other names for their own dummies.
    """
    present, own = _symbols_in(args), variables(name, args)
    for condition in in_force[-1].conditions if name in KEEP_TO_RANGE else ():
        if set(own) & set(free_symbols(condition)):
            present += free_symbols(condition)
    return [x for x in active if x in present and x not in own]


def refined(value: Any) -> Any:
    """Return a result or an argument built again, with what the facts in force allow."""
    name = head(value)
    if type(value) is list:
        return list(map(refined, value))
    if name == "shown":
        tree = refined(value[1])
        if tree == value[1] or head(value[2]) != "in order":
            return value if tree == value[1] else tree
        return name, tree, value[2][:1] + tuple(filter(None, map(refined, value[2][1:])))
    if name != "value" and not is_expression(value):  # A condition in an answer is not decided.
        return (name,) + tuple(map(refined, value[1:]))
    try:
        value = fold(value, _refined_node)
        return fold(value, _refined_node) if in_force[-1].integers else value  # for cos(n*pi)^2
    except MathError:
        raise Unsupported("the general answer has no value under these assumptions")


def _refined_node(node: Tree, children: list) -> Tree:
    """Build a node again, with whole turns taken out and inverse functions undone."""
    facts = in_force[-1]
    name, u = node[0], children[-1]
    if not facts.concerns(node):
        return node
    if name in CIRCULAR or (name == "^" and children[0] in (-1, "E")):
        unit = "pi" if name != "^" else 1 if children[0] == -1 else mul("I", "pi")
        turns = [t for t in terms(multiply_out(divide(u, unit))) if facts.is_integer(t)]
        if free_symbols(add(*turns)):
            odd = [as_scaled(t)[1] for t in turns if parts(as_scaled(t)[0])[0] % 2]
            children[-1] = multiply_out(sub(u, mul(unit, add(*turns))))
            sign = 1 if name in ("tan", "cot") else _sign_of_parity(odd)
            return mul(sign, build(name, children))
    if name in ("gamma", "factorial") and facts.is_integer(u):
        if is_nonnegative(sub(0 if name == "gamma" else -1, u)):
            raise MathError
    if name == "floor":
        whole = add(*filter(facts.is_integer, terms(multiply_out(u))))
        if free_symbols(whole):
            return add(whole, build(name, [multiply_out(sub(u, whole))]))
    if (name, head(u)) in (("asin", "sin"), ("acos", "cos"), ("atan", "tan")):
        angle = sub(u[1], mul(HALF, "pi")) if name == "acos" else u[1]
        for k in (0, 1, -1):
            rest = sub(angle, mul(k, "pi"))
            if all([is_nonnegative(add(mul(HALF, "pi"), mul(side, rest))) for side in (1, -1)]):
                rest = mul(-1 if k and name != "atan" else 1, rest)
                return add(rest, mul(HALF, "pi")) if name == "acos" else rest
    return build(name, children)


def _sign_of_parity(odd: list) -> Tree:
    """Return (-1) to the power of a sum of integer monomials, with a plain 1 taken out."""
    return mul(-1 if 1 in odd else 1, power(-1, add(*[term for term in odd if term != 1])))
