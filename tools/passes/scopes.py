"""Resolve every name in a module to its variable, by Python's rules of scope."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass, field

from .library import Library, library_imports

Function = ast.FunctionDef | ast.Lambda
Comprehension = ast.ListComp | ast.SetComp | ast.DictComp | ast.GeneratorExp


@dataclass(eq=False)
class Variable:
    """A name in one scope, with the nodes that bind it and those that read it.

    A builtin is a variable of the module that nothing binds.
    """

    name: str
    scope: "Scope"
    bindings: list[ast.AST] = field(default_factory=list)
    reads: list[ast.AST] = field(default_factory=list)


@dataclass(eq=False)
class Scope:
    """A module, class, function or comprehension.

    `outer` holds the variables of enclosing scopes that this one, or one inside it, mentions.
    """

    node: ast.AST
    parent: "Scope | None" = None
    children: list["Scope"] = field(default_factory=list)
    variables: dict[str, Variable] = field(default_factory=dict)
    outer: set[Variable] = field(default_factory=set)
    declared: dict[str, ast.Global | ast.Nonlocal] = field(default_factory=dict)

    def walk(self) -> Iterator["Scope"]:
        """This scope and those inside it, outermost first."""
        yield self
        for child in self.children:
            yield from child.walk()

    def all_variables(self) -> Iterator[Variable]:
        """The variables of this scope and of those inside it."""
        return (variable for scope in self.walk() for variable in scope.variables.values())

    def resolve(self, name: str) -> Variable:
        """The variable that `name` means here."""
        is_global = isinstance(self.declared.get(name), ast.Global)
        scope, passed = self, list[Scope]()
        while scope.parent:
            visible = scope is self or not isinstance(scope.node, ast.ClassDef)
            if name in scope.variables and visible and not is_global:
                break
            passed.append(scope)
            scope = scope.parent
        variable = scope.variables.setdefault(name, Variable(name, scope))
        for inner in passed:
            inner.outer.add(variable)
        return variable


def analyse(tree: ast.Module) -> Scope:
    """The module's scope, with every variable in and below it filled in."""
    collector = _Collector(tree)
    collector.generic_visit(tree)
    for scope, name, _, binds in collector.mentions:
        if binds and name not in scope.declared:
            scope.variables.setdefault(name, Variable(name, scope))
    for scope, name, node, binds in collector.mentions:
        variable = scope.resolve(name)
        (variable.bindings if binds else variable.reads).append(node)
    return collector.scope


class Program:
    """The scopes of a whole library, joined by its imports."""

    def __init__(self, library: Library) -> None:
        self.modules = {module: analyse(tree) for module, tree in library.items()}
        self.sources = {
            alias: node.module
            for tree in library.values()
            for node in library_imports(tree)
            for alias in node.names
        }

    def imported(self, binding: ast.AST) -> Variable | None:
        """The variable of another module that this binding imports, if it is such an import."""
        if not isinstance(binding, ast.alias) or binding.name == "*":
            return None
        module = self.modules.get(self.sources.get(binding) or "")
        return module.variables.get(binding.name) if module else None

    def origin(self, variable: Variable) -> Variable:
        """Follow a variable that only imports bind back to where it is defined."""
        sources = {self.imported(binding) for binding in variable.bindings}
        source = sources.pop() if len(sources) == 1 else None
        return self.origin(source) if source else variable


class _Collector(ast.NodeVisitor):
    """Builds the tree of scopes, and lists (scope, name, node, whether it binds) for each name."""

    def __init__(self, tree: ast.Module) -> None:
        self.scope = Scope(tree)
        self.mentions: list[tuple[Scope, str, ast.AST, bool]] = []

    def _bind(self, name: str, node: ast.AST) -> None:
        self.mentions.append((self.scope, name, node, True))

    def _visit_all(self, nodes: list) -> None:
        for node in filter(None, nodes):
            self.visit(node)

    def _visit_inside(self, node: ast.AST, parts: list) -> None:
        outer = self.scope
        self.scope = Scope(node, outer)
        outer.children.append(self.scope)
        self._visit_all(parts)
        self.scope = outer

    def _visit_function(self, node: Function, body: list) -> None:
        args = node.args
        self._visit_all([*args.defaults, *args.kw_defaults])
        self._visit_inside(node, [*args.args, args.vararg, *args.kwonlyargs, args.kwarg, *body])

    def visit_FunctionDef(self, node: ast.FunctionDef) -> None:
        self._bind(node.name, node)
        self._visit_all(node.decorator_list)
        self._visit_function(node, node.body)

    def visit_Lambda(self, node: ast.Lambda) -> None:
        self._visit_function(node, [node.body])

    def visit_ClassDef(self, node: ast.ClassDef) -> None:
        self._bind(node.name, node)
        self._visit_all([*node.decorator_list, *node.bases])
        self._visit_inside(node, node.body)

    def _visit_comprehension(self, node: Comprehension) -> None:
        first, *others = node.generators
        self.visit(first.iter)  # Only this part is evaluated outside.
        results = [node.key, node.value] if isinstance(node, ast.DictComp) else [node.elt]
        self._visit_inside(node, [first.target, *first.ifs, *others, *results])

    visit_ListComp = visit_SetComp = visit_DictComp = visit_GeneratorExp = _visit_comprehension

    def visit_Name(self, node: ast.Name) -> None:
        self.mentions.append((self.scope, node.id, node, not isinstance(node.ctx, ast.Load)))

    def visit_arg(self, node: ast.arg) -> None:
        self._bind(node.arg, node)

    def visit_alias(self, node: ast.alias) -> None:
        self._bind(node.asname or node.name.partition(".")[0], node)

    def visit_ExceptHandler(self, node: ast.ExceptHandler) -> None:
        if node.name:
            self._bind(node.name, node)
        self.generic_visit(node)

    def _visit_declaration(self, node: ast.Global | ast.Nonlocal) -> None:
        for name in node.names:
            self.scope.declared[name] = node
            self.mentions.append((self.scope, name, node, False))

    visit_Global = visit_Nonlocal = _visit_declaration
