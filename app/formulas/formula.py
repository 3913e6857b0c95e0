"""What makes a function a formula: a symbol, a source, and text read from its own return expression."""

import ast
import copy
import inspect
import textwrap
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeVar

from ..units import Kind

F = TypeVar("F", bound=Callable[..., float])


@dataclass(frozen=True)
class Formula:
    function: Callable[..., float]
    symbol: str
    kind: Kind | None
    source: str

    @cached_property
    def description(self) -> str:
        return (self.function.__doc__ or "").splitlines()[0].rstrip(".")

    @cached_property
    def expression(self) -> ast.expr:
        match ast.parse(textwrap.dedent(inspect.getsource(self.function))).body:
            case [ast.FunctionDef(body=[ast.Expr(), ast.Return(value=ast.expr() as expression)])]:
                return expression
        raise TypeError(f"{self.function.__qualname__} must be a docstring and one return expression")

    @cached_property
    def text(self) -> str:
        return _typeset(self.expression)

    def substituted(self, arguments: Sequence[Any]) -> str:
        """The formula with these arguments, and the module's constants, in place of their names."""
        return self._template.format(*map(_written, arguments))

    @cached_property
    def _template(self) -> str:
        """The text with the constants in place, and a numbered slot for each parameter."""
        constants = {
            name: _written(value)
            for name, value in inspect.getclosurevars(self.function).globals.items()
            if isinstance(value, int | float) and name != "pi"
        }
        slots = {name: f"{{{index}}}" for index, name in enumerate(inspect.signature(self.function).parameters)}
        return _typeset(_Substitute(constants | slots).visit(copy.deepcopy(self.expression)))


class _Substitute(ast.NodeTransformer):
    def __init__(self, texts: dict[str, str]) -> None:
        self.texts = texts

    def visit_Name(self, node: ast.Name) -> ast.Name:
        return ast.Name(self.texts.get(node.id, node.id))


def _written(value: float | Sequence[float]) -> str:
    if isinstance(value, Sequence):
        return f"[{', '.join(map(_written, value))}]"
    return f"({value:.6g})" if value < 0 else f"{value:.6g}"


class _Powers(ast.NodeTransformer):
    """Writes `pow(z, 1.08)`, which formulas use because its result is typed as a float, as a power."""

    def visit_Call(self, node: ast.Call) -> ast.AST:
        match self.generic_visit(node):
            case ast.Call(func=ast.Name("pow"), args=[base, exponent]):
                return ast.BinOp(base, ast.Pow(), exponent)
        return node


def _typeset(expression: ast.expr) -> str:
    """A formula as it is shown.

    >>> _typeset(ast.parse("K * pow(z / n, 1.5)", mode="eval").body)
    'K × (z / n)^1.5'
    """
    return ast.unparse(_Powers().visit(copy.deepcopy(expression))).replace(" ** ", "^").replace(" * ", " × ")


FORMULAS: dict[Callable[..., float], Formula] = {}


def formula(symbol: str, kind: Kind | None, source: str) -> Callable[[F], F]:
    """Register a function as a formula, and leave it as it is.

    Its body is a docstring, whose first line describes the result, and one return expression. Its parameters carry the
    printed symbols, and its result is in `kind`'s base unit.
    """

    def register(function: F) -> F:
        FORMULAS[function] = Formula(function, symbol, kind, source)
        return function

    return register
