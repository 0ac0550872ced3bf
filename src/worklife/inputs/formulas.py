"""The arithmetic that a reference column may do on other columns: + - * / and brackets."""

import ast
import operator
from collections.abc import Callable
from typing import Any

from worklife.inputs.labels import LabelError

LONGEST = 300
_OPERATORS: dict[type, Callable[[Any, Any], Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}


def evaluate(formula: str, value_of: Callable[[str], Any], number: Callable[[float], Any]) -> Any:
    """The formula's value, with `value_of` each name in it and `number` of each constant."""
    error = LabelError(
        f"'{formula[:40]}' is not a formula", "Use columns, numbers and + - * / ( )."
    )

    def value(node: ast.expr) -> Any:
        if isinstance(node, ast.BinOp) and type(node.op) in _OPERATORS:
            return _OPERATORS[type(node.op)](value(node.left), value(node.right))
        if isinstance(node, ast.Constant) and isinstance(node.value, int | float):
            return number(float(node.value))
        if isinstance(node, ast.Name):
            return value_of(node.id)
        raise error

    if len(formula) > LONGEST:
        raise error
    try:
        return value(ast.parse(formula, mode="eval").body)
    except SyntaxError:
        raise error from None
