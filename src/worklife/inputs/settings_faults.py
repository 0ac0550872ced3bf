"""What pydantic finds wrong with `study.yml`, as messages."""

import re

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from worklife.inputs.spelling import spelled
from worklife.inputs.text import fold
from worklife.messages import Message, MessageError, language, nearest, suggestion


def faults_in(error: ValidationError, model: type[BaseModel]) -> list[Message]:
    """One for each wrong value. A misspelt key is not told again as a missing one."""
    meant = set()
    messages: dict[tuple[str, str], Message] = {}
    for fault in error.errors():
        if fault["type"] == "extra_forbidden":
            *section, name = fault["loc"]
            meant.add((*section, nearest(str(name), _keys_at(section, model))))
    for fault in error.errors():
        if fault["type"] != "missing" or fault["loc"] not in meant:
            is_key = fault["type"] == "extra_forbidden"
            message = _unknown_key(fault, model) if is_key else _wrong_value(fault)
            messages.setdefault((_key(fault), repr(fault["input"])), message)
    return list(messages.values())


def _key(fault: ErrorDetails) -> str:
    return ".".join(part for part in fault["loc"] if isinstance(part, str) and "[" not in part)


def _unknown_key(fault: ErrorDetails, model: type[BaseModel]) -> Message:
    key, name, known = _key(fault), str(fault["loc"][-1]), _keys_at([*fault["loc"][:-1]], model)
    if spelled(name, known) in known:
        return Message("settings.given_twice", key=key)
    if ":" in name:
        return Message("settings.no_space_after_colon", key=key)
    return Message("settings.unknown_key", key=key, suggestion=suggestion(fold(name), known))


def _wrong_value(fault: ErrorDetails) -> Message:
    raised = fault.get("ctx", {}).get("error")
    if isinstance(raised, MessageError):
        wrong = raised.message
    elif raised is not None:
        wrong = Message("settings.not_valid", said=str(raised))
    elif isinstance(fault["input"], str | int | float):
        given = str(fault["input"])
        wrong = Message("settings.expected_but_given", expected=_expected(fault), given=given)
    else:
        wrong = _expected(fault)
    _, remedy = language().problem_and_remedy(wrong)
    if remedy:
        return Message("settings.wrong_value_with_remedy", key=_key(fault), fault=wrong)
    return Message("settings.wrong_value", key=_key(fault), fault=wrong)


def _expected(fault: ErrorDetails) -> Message:
    """By pydantic's type of error. Limits stay text, since study.yml takes a decimal point."""
    context = fault.get("ctx", {})
    match fault["type"]:
        case "missing":
            return Message("settings.required")
        case "literal_error":
            choices = re.findall(r"'[^']*'|[0-9]+", context["expected"])
            return Message("settings.expected_choice", choices=choices)
        case "int_type" | "int_parsing" | "int_parsing_size" | "int_from_float":
            return Message("settings.expected_integer")
        case "float_type" | "float_parsing":
            return Message("settings.expected_number")
        case "finite_number":
            return Message("settings.expected_finite")
        case "bool_type" | "bool_parsing":
            return Message("settings.expected_boolean")
        case "string_type":
            return Message("settings.expected_text")
        case "invalid_key":
            return Message("settings.expected_text_key")
        case "list_type":
            return Message("settings.expected_list")
        case "dict_type" | "model_type":
            return Message("settings.expected_keys")
        case "string_pattern_mismatch":
            return Message("settings.expected_pattern", pattern=context["pattern"])
        case "greater_than":
            return Message("settings.expected_above", limit=f"{context['gt']:g}")
        case "greater_than_equal":
            return Message("settings.expected_at_least", limit=f"{context['ge']:g}")
        case "less_than":
            return Message("settings.expected_below", limit=f"{context['lt']:g}")
        case "less_than_equal":
            return Message("settings.expected_at_most", limit=f"{context['le']:g}")
        case "too_short":
            return Message("settings.too_few_items", fewest=context["min_length"])
        case "too_long":
            return Message("settings.too_many_items", most=context["max_length"])
    return Message("settings.not_valid", said=fault["msg"])


def _keys_at(path: list[int | str], model: type[BaseModel]) -> list[str]:
    """The keys that the JSON Schema allows at a place in the file."""
    schema = model.model_json_schema()
    node = schema
    for part in path:
        inner = node.get("items") or node.get("additionalProperties") or {}
        node = node.get("properties", {}).get(part, inner)
        options = [option for option in (node, *node.get("anyOf", [])) if "$ref" in option]
        if options:
            node = schema["$defs"][options[0]["$ref"].rpartition("/")[2]]
    return list(node.get("properties", {}))
