"""Person files written in the formats of statistical offices, and read back as a study."""

import io
import struct
import zipfile
from functools import reduce

import pandas as pd
import pyarrow as pa
import xlsxwriter

from worklife.inputs.microdata.folder import Microdata
from worklife.inputs.microdata.person_keys import as_key, hashes_of, joined
from worklife.inputs.microdata.persons import CODED
from worklife.inputs.study import read_study


def read(tmp_path, files, settings=None):
    """The study, and its persons; a label that is unknown is blank."""
    folder = tmp_path / "s"
    (folder / "microdata").mkdir(parents=True)
    (folder / "study.yml").write_text(settings or "title: Test")
    for name, data in files.items():
        (folder / "microdata" / name).write_bytes(data)
    study = read_study(folder)
    table = pa.concat_tables(Microdata(study).rows())
    rows = table.to_pandas().assign(person_key=pd.array(table["person_key"].to_pylist(), "Int64"))
    for name in ("file", *CODED):
        rows[name] = [cell or "" for cell in table[name].cast("string").to_pylist()]
    return study, rows


def keys(*texts):
    """The numbers of keys whose parts, joined by `|`, are these."""
    parts = zip(*(text.split("|") for text in texts), strict=True)
    return as_key(reduce(joined, map(hashes_of, parts))).tolist()


def zipped(files):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def csv(frame, encoding="utf-8"):
    return frame.to_csv(index=False).encode(encoding)


def dbf(frame, deleted=(), encoding="latin-1", language=0):
    width, count = 20, len(frame.columns)
    header = struct.pack(
        "<4BIHH17xB2x", 3, 24, 1, 1, len(frame), 33 + 32 * count, 1 + width * count, language
    )
    fields = [struct.pack("<11sc4xB15x", name.encode(), b"C", width) for name in frame]
    records = [
        ("*" if index in deleted else " ") + "".join(str(cell).ljust(width) for cell in row)
        for index, row in enumerate(frame.itertuples(index=False))
    ]
    return b"".join([header, *fields, b"\r", "".join(records).encode(encoding), b"\x1a"])


def cells(frame):
    return [list(frame), *frame.to_numpy().tolist()]


def xlsx(corner=(0, 0), **sheets):
    with xlsxwriter.Workbook(data := io.BytesIO(), {"in_memory": True}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(corner[0] + number, corner[1], row)
    return data.getvalue()


def xls(rows):
    """The least that makes an Excel 97 file: BIFF8 records in a compound document."""

    def record(kind, body=b""):
        return struct.pack("<HH", kind, len(body)) + body

    def start(kind):
        return record(0x809, struct.pack("<HH12x", 0x600, kind))

    def cell(row, column, value):
        if isinstance(value, str):
            head = struct.pack("<4HB", row, column, 0, len(value), 1)
            return record(0x204, head + value.encode("utf-16-le"))
        return record(0x203, struct.pack("<3Hd", row, column, 0, value))

    def entry(name, kind, child, first, size):
        label = name.encode("utf-16-le")
        return struct.pack(
            "<64sHBB3i36xiQ", label, len(label) + 2, kind, 1, -1, -1, child, first, size
        )

    book = start(5) + record(0x85, struct.pack("<I4B", 37, 0, 0, 1, 0) + b"A") + record(0x0A)
    body = b"".join(cell(r, c, value) for r, row in enumerate(rows) for c, value in enumerate(row))
    stream = book + start(0x10) + body + record(0x0A)
    sectors = max(8, -(-len(stream) // 512))
    header = bytes.fromhex("d0cf11e0a1b11ae1") + struct.pack(
        "<16x5H6x9i109i", 0x3E, 3, 0xFFFE, 9, 6, 0, 1, 1, 0, 4096, -2, 0, -2, 0, 0, *[-1] * 108
    )
    chain = [-3, -2, *range(3, sectors + 2), -2]
    table = struct.pack("<128i", *chain, *[-1] * (128 - len(chain)))
    folder = entry("Root Entry", 5, 1, -2, 0) + entry("Workbook", 2, -1, 2, sectors * 512)
    return header + table + folder.ljust(512, b"\0") + stream.ljust(sectors * 512, b"\0")
