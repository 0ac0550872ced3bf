"""The arithmetic that a reference column may do on other columns: + - * / and brackets."""

import ast
import math
import operator
from collections.abc import Callable

from worklife.inputs.labels import LabelError
from worklife.messages import Message

LONGEST = 300
_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: lambda top, bottom: top / bottom if bottom else math.nan,
}


def evaluate(formula: str, value_of: Callable[[str], float]) -> float:
    """The formula's value, with `value_of` each name in it."""
    error = LabelError(Message("tables.not_a_formula", given=formula[:40]))

    def value(node: ast.expr) -> float:
        if isinstance(node, ast.BinOp) and type(node.op) in _OPERATORS:
            return _OPERATORS[type(node.op)](value(node.left), value(node.right))
        if isinstance(node, ast.Constant) and isinstance(node.value, int | float):
            return float(node.value)
        if isinstance(node, ast.Name):
            return value_of(node.id)
        raise error

    if len(formula) > LONGEST:
        raise error
    try:
        return value(ast.parse(formula, mode="eval").body)
    except SyntaxError:
        raise error from None
