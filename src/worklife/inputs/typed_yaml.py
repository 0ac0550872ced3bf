"""YAML as people type it, or paste it from a web page or a word processor."""

import re
from typing import Any, ClassVar

import yaml

from worklife.messages import InputError, Message

# Aliases of aliases multiply: ten lines can stand for a billion values.
MOST_VALUES = 100_000
TAB_WIDTHS = (2, 4, 8)

_SPACES = "\t\xa0\u202f\u205f\u3000" + "".join(map(chr, range(0x2000, 0x200B)))
# Soft hyphens, spaces of no width, marks of direction and of byte order, and the end mark of DOS.
_INVISIBLE = re.compile("[\xad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff\x0c\x1a]")
_INDENTATION = re.compile(f"^[ {_SPACES}]+", re.MULTILINE)
_BULLET = re.compile(f"^([ {_SPACES}]*)[\u2013\u2014\u2022](?=[ {_SPACES}])", re.MULTILINE)
_FENCE = re.compile("^```.*", re.MULTILINE)  # of Markdown, copied with an example
_MINUS = re.compile("^[\u2212\u2013](?=[0-9.]+$)")
_CURLY_QUOTED = (
    '[\u201c\u201d\u201e]([^\u201c\u201d"\r\n]*)[\u201c\u201d"]'
    "|[\u2018\u2019]([^\u2018\r\n]*?)[\u2019']"
)
# PyYAML's words for the usual slips, which other languages say in their own.
_SLIPS = {
    "stray_colon": "mapping values are not allowed",
    "no_colon": "could not find expected ':'",
    "open_quote": "found unexpected end of stream",
    "open_bracket": "expected ',' or",
    "indentation": "expected <block end>",
}


class _LoaderError(yaml.MarkedYAMLError):
    """A fault that this module's loader finds, and PyYAML's would let pass."""

    def __init__(self, message: Message, mark: yaml.Mark | None = None) -> None:
        super().__init__(problem_mark=mark)
        self.message = message


class _Loader(yaml.SafeLoader):
    """YAML without its traps: `010` is not 8, `no` is not false, and a key may not repeat."""

    yaml_implicit_resolvers: ClassVar[dict[Any, Any]] = {}  # type: ignore[misc]

    def peek(self, index: int = 0) -> str:
        """Any space parts keys from values. Within a value it is kept, as `prefix` reads those."""
        character = super().peek(index)
        return " " if character in _SPACES else character

    def scan_plain(self) -> yaml.ScalarToken:
        """Curly quotes around a whole value are quotes, and a dash before a number is a minus."""
        ends = r"[,:\]}]" if self.flow_level else r":\s"
        whole_value = re.compile(rf"(?:{_CURLY_QUOTED})(?=[^\S\r\n]*(?:[\r\n\0#]|{ends}))")
        if quoted := whole_value.match(self.buffer, self.pointer):
            start = self.get_mark()
            self.forward(len(quoted[0]))
            return yaml.ScalarToken(quoted[1] or quoted[2] or "", False, start, self.get_mark())
        token = super().scan_plain()
        token.value = _MINUS.sub("-", token.value)
        return token

    def get_single_node(self) -> yaml.Node | None:
        root = super().get_single_node()
        pending, count = [root], 0
        while pending:
            count, node = count + 1, pending.pop()
            if count > MOST_VALUES:
                raise _LoaderError(Message("settings.too_many_values", most=MOST_VALUES))
            if isinstance(node, yaml.MappingNode):
                pending += [part for pair in node.value for part in pair]
            elif isinstance(node, yaml.SequenceNode):
                pending += node.value
        return root

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        seen = set()
        for key, _ in node.value:
            if str(key.value) in seen:
                repeated = Message("settings.repeated_key", key=str(key.value))
                raise _LoaderError(repeated, key.start_mark)
            seen.add(str(key.value))
        return super().construct_mapping(node, deep)


for _tag, _pattern in {
    "null": r"(~|null|Null|NULL|)",
    "bool": r"(true|True|false|False)",
    "int": r"-?(0|[1-9][0-9]*)",
    "float": r"-?(0|[1-9][0-9]*)\.[0-9]+",
}.items():
    _Loader.add_implicit_resolver(f"tag:yaml.org,2002:{_tag}", re.compile(f"^{_pattern}$"), None)


def load(text: str, file: str) -> Any:
    """Tabs may indent, as long as the meaning does not depend on how wide an editor shows them."""
    text = _INVISIBLE.sub("", re.sub(r"\r+\n?", "\n", text))
    text = _BULLET.sub(r"\1-", _FENCE.sub("", text))
    readings, errors = [], []
    for spaced in dict.fromkeys(_with_spaces(text, width) for width in TAB_WIDTHS):
        try:
            readings.append(yaml.load(spaced, _Loader))
        except (yaml.YAMLError, RecursionError) as error:
            errors.append(_explained(error, spaced, file))
    if not readings:
        raise errors[0]
    if len({" ".join(repr(reading).split()) for reading in readings}) > 1:
        row = next(n for n, line in enumerate(text.split("\n"), 1) if re.match(r"\s*\t", line))
        raise InputError(file, Message("settings.tabs_and_spaces"), row=row)
    return readings[0]


def _with_spaces(text: str, tab_width: int) -> str:
    return _INDENTATION.sub(lambda indentation: indentation[0].expandtabs(tab_width), text)


def _explained(error: Exception, text: str, file: str) -> InputError:
    if isinstance(error, yaml.reader.ReaderError):
        problem = Message("settings.control_character", number=f"{error.character:04X}")
        return InputError(file, problem, row=text.count("\n", 0, error.position) + 1)
    mark = getattr(error, "problem_mark", None)
    row = mark.line + 1 if mark else None
    if isinstance(error, _LoaderError):
        return InputError(file, error.message, row=row)
    said = str(getattr(error, "problem", error))
    slip = next((name for name, start in _SLIPS.items() if said.startswith(start)), None)
    return InputError(file, Message("settings.not_yaml", slip=slip, said=said), row=row)
