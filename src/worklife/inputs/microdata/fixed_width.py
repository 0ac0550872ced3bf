"""Records of one length: DBF tables, and text whose columns a layout or a dictionary places."""

import re
import struct
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from worklife.inputs.layout import FixedWidth
from worklife.inputs.microdata.archives import Member, reading, unreadable
from worklife.inputs.microdata.person_formats import PersonTable
from worklife.inputs.text import decode
from worklife.messages import InputError, Message

BLOCK_BYTES = 1 << 25
LONGEST_DICTIONARY = 1 << 22
_DELETED, _LIVE = ord("*"), (ord(" "), 0)
# Visual FoxPro's numbers. Other types that are read are written as text.
_BINARY_TYPES = {("I", 4): "<i4", ("B", 8): "<f8"}
_TEXT_TYPES = "CNFDL"
# The language bytes of the DOS code pages; any other text is decoded as in a CSV.
_DOS_PAGES = {0x01: "cp437", 0x02: "cp850", 0x14: "cp850", 0x1D: "cp850", 0x37: "cp850"}
# Position, name, width and decimals.
_SAS_COLUMN = re.compile(
    r"\s*@0*([1-9][0-9]{0,5})\s+(\w+)\s+\$?([1-9][0-9]{0,3})\.([0-9]{0,2})(?!\d)"
)


def _cells(records: np.ndarray, start: int, width: int) -> pa.Array:
    content = pa.py_buffer(np.ascontiguousarray(records[:, start : start + width]).ravel())
    return pa.Array.from_buffers(pa.binary(width), len(records), [None, content]).cast(pa.binary())


@dataclass(frozen=True)
class _Field:
    name: str
    type: str
    start: int
    width: int


class Dbf(PersonTable):
    """Deleted records are no part of the table, and row numbers skip them."""

    @cached_property
    def _sizes(self) -> tuple[int, int, int]:
        """The number of records, and the bytes of the header and of a record."""
        self.member.refuse_web_page("data")
        if len(self.member.start) < 32:
            raise unreadable(self.file, Message("files.cut_short"))
        return struct.unpack_from("<IHH", self.member.start, 4)

    @cached_property
    def _fields(self) -> list[_Field]:
        _, header_size, record_size = self._sizes
        header, fields, start = self.member.start[:header_size], [], 1
        for at in range(32, len(header) - 31, 32):
            if header[at] == ord("\r"):
                break
            name, kind = decode(header[at : at + 11].partition(b"\0")[0])[0], chr(header[at + 11])
            fields.append(_Field(name, kind, start, header[at + 16]))
            start += header[at + 16]
        if not fields or start != record_size or not all(field.width for field in fields):
            raise unreadable(self.file, Message("files.not_dbf"))
        return fields

    def _headers(self) -> list[str]:
        return [field.name for field in self._fields]

    def batches(self, indices: list[int]) -> Iterator[list[pa.Array]]:
        count, header_size, size = self._sizes
        with reading(self.file), self.member.open() as stream:
            stream.read(header_size)
            for done in range(0, count, step := BLOCK_BYTES // size):
                content = stream.read(wanted := min(step, count - done) * size)
                if len(content) < wanted:
                    rows_present = done + len(content) // size
                    raise unreadable(
                        self.file,
                        Message("files.cut_short_at_row", found=rows_present, stated=count),
                    )
                records = np.frombuffer(content, np.uint8).reshape(-1, size)
                is_live = records[:, 0] != _DELETED
                if not np.isin(records[is_live, 0], _LIVE).all():
                    raise unreadable(self.file, Message("files.records_out_of_step"))
                yield [self._column(records, self._fields[at]).filter(is_live) for at in indices]
            rest = stream.read(BLOCK_BYTES)
            if len(rest.strip(b"\x1a\0 \r\n")) and len(rest) >= size and rest[0] != 0x1A:
                raise unreadable(self.file, Message("files.more_rows_than_stated", stated=count))

    def _column(self, records: np.ndarray, field: _Field) -> pa.Array:
        if number := _BINARY_TYPES.get((field.type, field.width)):
            field_bytes = records[:, field.start : field.start + field.width]
            return pa.array(np.ascontiguousarray(field_bytes).view(number).ravel())
        if field.type not in _TEXT_TYPES:
            raise InputError(
                self.file, Message("files.dbf_type_not_read", type=field.type), column=field.name
            )
        cells = pc.replace_substring(_cells(records, field.start, field.width), b"\0", b" ")
        if field.type in "NF":  # a row of stars is a number's null
            return pc.replace_substring_regex(cells, r"^ *\*+ *$", b"")
        if page := _DOS_PAGES.get(self.member.start[29]):
            encoded = cells.dictionary_encode()
            texts = [value.decode(page) for value in encoded.dictionary.to_pylist()]
            return pa.array(texts, pa.string()).take(encoded.indices)
        return cells


def record_length(start: bytes) -> int | None:
    """The length of the lines at the start of a file, if they have only one."""
    lengths = {len(line.removesuffix(b"\r")) for line in start.split(b"\n")[:-1]} - {0}
    return lengths.pop() if len(lengths) == 1 else None


class FixedText(PersonTable):
    """Lines with no header. Positions count bytes."""

    def __init__(self, member: Member, positions: FixedWidth) -> None:
        super().__init__(member)
        self.positions = positions

    def _headers(self) -> list[str]:
        return list(self.positions.columns)

    def batches(self, indices: list[int]) -> Iterator[list[pa.Array]]:
        length, done = self.positions.length, 0
        with reading(self.file), self.member.open() as stream:
            while content := stream.read(BLOCK_BYTES) + stream.readline(length + 2):
                # Blank lines and a DOS end-of-file mark are no records.
                lines = [line for line in content.splitlines() if line not in (b"", b"\x1a")]
                for number, line in enumerate(lines, start=done + 1):
                    if len(line) != length:
                        raise InputError(
                            self.file,
                            Message("files.wrong_line_length", found=len(line), length=length),
                            row=number,
                        )
                done += len(lines)
                records = np.frombuffer(b"".join(lines), np.uint8).reshape(-1, length)
                yield [self._column(records, self.headers[index]) for index in indices]

    def _column(self, records: np.ndarray, name: str) -> pa.Array:
        first, last = self.positions.span(name)
        cells = _cells(records, first - 1, last - first + 1)
        if decimals := self.positions.decimals.get(name):
            zeros = "0" * decimals  # for a number shorter than its decimals
            cells = pc.replace_substring_regex(cells, r"^ *([-+]?)(\d+) *$", rf"\1{zeros}\2")
            cells = pc.replace_substring_regex(cells, rf"^([-+]?\d+)(\d{{{decimals}}})$", r"\1.\2")
        # A lone point is SAS's blank.
        return pc.replace_substring_regex(cells, r"^ *\. *$", b"")


def read_dictionary(member: Member) -> FixedWidth | None:
    """The positions in a SAS input program, whose lines are like `@0005 Trimestre $1.`."""
    with reading(member.file), member.open() as stream:
        text = decode(stream.read(LONGEST_DICTIONARY))[0]
    columns: dict[str, str] = {}
    decimals: dict[str, int] = {}
    length = 0
    for number, line in enumerate(text.splitlines(), start=1):
        if not line.lstrip().startswith("@"):
            continue
        match = _SAS_COLUMN.match(line)
        if not match or match[2] in columns:
            raise InputError(member.file, Message("files.wrong_dictionary_line"), row=number)
        last = int(match[1]) + int(match[3]) - 1
        columns[match[2]], length = f"{match[1]}..{last}", max(length, last)
        if places := int(match[4] or 0):
            decimals[match[2]] = places
    return FixedWidth(length=length, columns=columns, decimals=decimals) if columns else None
