"""CSV and XLSX, read as people save them and written so that text stays text."""

import codecs
import csv
import re
import unicodedata
import warnings
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from io import BytesIO, StringIO
from itertools import islice
from typing import Any
from zipfile import ZipFile

from problems.formats._cells import inline_rich_cells, shown, shown_in_full, struck_out
from problems.formats._empty_rows import without_empty_rows
from problems.formats._fonts import as_drawn
from problems.formats._item import left_out

Cell = str | int | float | None

_MAX_ROWS = 100_000
_LAST_ROW = 1_048_576  # of any spreadsheet program
_MAX_COLUMNS = 2_000
_MAX_CELLS = 5_000_000
_MAX_UNZIPPED = 200 * 2**20
_MARKED_ENCODINGS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1252", "mac_roman", "cp850")  # Excel's "CSV", "CSV (Macintosh)" and "CSV (MS-DOS)"
_LETTER_IN_A_NAME = re.compile("(?<=[A-Za-z])[ñÑáéíóúü]|[ñÑÁÉ](?=[A-Za-z])|’(?=s\\b|[A-Z])")
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\x1a"))
_FORMULA = re.compile(r"[=@\t\r]|[+-](?![\d.,]*$)")


class SpreadsheetError(ValueError):
    """The file cannot be read as a table. The message names the file and the cause."""


@dataclass
class Sheet:
    """Rows and columns count from 0. `in_full` has numbers as they show, where `rows` has them plainer."""

    rows: list[list[str]]
    title: str = ""
    is_visible: bool = True
    in_full: dict[tuple[int, int], str] = field(default_factory=dict)
    numbers: dict[tuple[int, int], float] = field(default_factory=dict)
    notes: list[tuple[int, str]] = field(default_factory=list)  # each with its row


def read_rows(data: bytes, name: str) -> list[list[str]]:
    """Every row as trimmed text, all of one length. Empty rows stay, so `rows[n - 1]` is the user's row n.

    The content decides the format, not `name`. Of a workbook, the first visible sheet with anything on it
    is read. Raises SpreadsheetError if the file is empty, damaged, too large or of another kind.
    """
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise SpreadsheetError(
            f"{name} is an old .xls file or has a password. Save it as XLSX or CSV, without a password."
        )
    if data.startswith(b"PK\x03\x04"):
        sheets = read_sheets(without_empty_rows(data), name)
        rows = next((sheet.rows for sheet in sheets if sheet.is_visible), [])
    else:
        rows = _squared(_text_rows(data, name), name)
    if not rows:
        raise SpreadsheetError(f"{name} is empty.")
    return rows


def _squared(raw: list[list[str]], name: str) -> list[list[str]]:
    rows = [[_tidy(cell) for cell in row] for row in raw]
    for row in rows:
        while row and not row[-1]:
            row.pop()
    while rows and not rows[-1]:
        rows.pop()
    width = max(map(len, rows), default=0)
    if len(rows) > _MAX_ROWS or width > _MAX_COLUMNS:
        raise SpreadsheetError(f"{name} has more than {_MAX_ROWS:,} rows or {_MAX_COLUMNS:,} columns.")
    if len(rows) * width > _MAX_CELLS:
        raise SpreadsheetError(f"{name} has more than {_MAX_CELLS:,} cells.")
    return [row + [""] * (width - len(row)) for row in rows]


def write_csv(rows: Iterable[Sequence[Cell]]) -> bytes:
    """A CSV file in UTF-8, marked for Excel. Text that would run as a formula gets a leading apostrophe."""
    text = StringIO()
    csv.writer(text).writerows(
        [f"'{cell}" if isinstance(cell, str) and _FORMULA.match(cell) else cell for cell in row]
        for row in rows
    )
    return text.getvalue().encode("utf-8-sig")


def write_xlsx(rows: Iterable[Sequence[Cell]], title: str = "Sheet1") -> bytes:
    """One sheet with its first row as the heading. Text stays text, even `007` and `=A1`."""
    return write_workbook({title: rows})


def write_workbook(sheets: Mapping[str, Iterable[Sequence[Cell]]]) -> bytes:
    """An XLSX file with a sheet for each title, each written as `write_xlsx` writes its one."""
    from openpyxl import Workbook

    book = Workbook()
    book.remove(book.worksheets[0])
    for title, rows in sheets.items():
        _fill_sheet(book.create_sheet(re.sub(r"[\\/*?:\[\]]", " ", title)[:31] or "Sheet1"), rows)
    book.save(file := BytesIO())
    return file.getvalue()


def _fill_sheet(sheet: Any, rows: Iterable[Sequence[Cell]]) -> None:
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Font

    sheet.freeze_panes = "A2"
    for down, row in enumerate(rows, 1):
        for across, value in enumerate(row, 1):
            is_text = isinstance(value, str)
            cell = sheet.cell(down, across, ILLEGAL_CHARACTERS_RE.sub(" ", str(value)) if is_text else value)
            if is_text:
                cell.data_type, cell.number_format = "s", "@"
                column = sheet.column_dimensions[cell.column_letter]
                column.width = max(column.width, min(len(str(value)) + 2, 50))
            if down == 1:
                cell.font = Font(bold=True)


def _tidy(cell: str) -> str:
    """Also undoes the two tricks that keep text as text in a CSV: ="007" and '=A1."""
    text = unicodedata.normalize("NFC", cell).translate(_INVISIBLE).replace("\xa0", " ").strip()
    if quoted := re.fullmatch(r'="([^"]*)"', text):
        return quoted[1]
    return re.sub(r"\r\n?", "\n", re.sub(r"^'(?=[=@+-]|\d[\d-]*$)", "", text))


def _text_rows(data: bytes, name: str) -> list[list[str]]:
    text = _decode(data, name).lstrip("\ufeff")
    if "\0" in text or text.startswith("%PDF"):
        raise SpreadsheetError(f"{name} is not a spreadsheet. Save it as CSV or XLSX.")
    if declared := re.match(r'"?sep=(.)"?(\r\n?|\n)', text):
        text, delimiter = text[declared.end() :], declared[1]
    else:
        delimiter = max("\t;,|", key=lambda each: _regularity(text, each))
    reader = csv.reader(StringIO(text + "\n\0", newline=""), delimiter=delimiter, skipinitialspace=True)
    try:
        *rows, last = reader
    except csv.Error as error:
        raise SpreadsheetError(f"{name}, line {reader.line_num}: {error}.") from None
    if last != ["\0"]:  # an open quote swallowed the end of the file
        raise SpreadsheetError(f'{name}, row {len(rows) + 1}: a quotation mark (") is never closed.')
    return rows


def _regularity(text: str, delimiter: str) -> tuple[int, int, bool]:
    """How many of the first rows this delimiter splits into one same number of cells, and that number."""
    rows = csv.reader(StringIO(text[:100_000], newline=""), delimiter=delimiter, skipinitialspace=True)
    widths = Counter(len(row) for row in islice(rows, 50) if len(row) > 1)
    count, width = max(((count, width) for width, count in widths.items()), default=(0, 0))
    return count, width, not count and delimiter == ","


def _decode(data: bytes, name: str) -> str:
    encoding = next((encoding for mark, encoding in _MARKED_ENCODINGS if data.startswith(mark)), None)
    start = data[:400]
    if not encoding and start.count(0) > len(start) // 3:
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding or data.startswith(codecs.BOM_UTF8):
            raise SpreadsheetError(f"{name} is damaged. Save it again as CSV UTF-8 or XLSX.") from None
    patched = data.decode("utf-8", "replace")
    if len(re.findall("[^\0-\x7f\ufffd]", patched)) > patched.count("\ufffd"):  # UTF-8, but for a stray byte
        return patched
    # Nothing says which code page it is, so take the one that puts ñ and accents inside words.
    readings = (data.decode(code_page, "replace") for code_page in _CODE_PAGES)
    return max(readings, key=lambda text: len(_LETTER_IN_A_NAME.findall(text)))


def read_sheets(data: bytes, name: str) -> Iterator[Sheet]:
    """Each visible sheet that has anything on it, and each hidden one without its rows."""
    from openpyxl import load_workbook

    try:
        if sum(part.file_size for part in ZipFile(BytesIO(data)).infolist()) > _MAX_UNZIPPED:
            raise SpreadsheetError(f"{name} is too large. Copy the table into a new workbook.")
        with warnings.catch_warnings(action="ignore"):  # about styles and other parts that we do not use
            book = load_workbook(BytesIO(data), read_only=True, data_only=True, rich_text=True)
            for sheet in book.worksheets:
                if sheet.sheet_state != "visible":
                    yield Sheet([], sheet.title, is_visible=False)
                elif (found := _read_sheet(sheet, name)).rows:
                    yield found
    except SpreadsheetError:
        raise
    except Exception:  # openpyxl has no one error for a damaged file
        raise SpreadsheetError(f"{name} is damaged or is not XLSX. Save it again as XLSX or CSV.") from None


def _read_sheet(source: Any, name: str) -> Sheet:
    source.reset_dimensions()  # some programs record a wrong size
    sheet = Sheet([], source.title)
    rich = {(cell["row"] - 1, cell["column"] - 1): cell["value"] for cell in inline_rich_cells(source)}
    for down, row in enumerate(islice(source.iter_rows(), _LAST_ROW)):
        if not row:  # there may be a million of these
            continue
        filled = [(k, cell) for k, cell in enumerate(row[: _MAX_COLUMNS + 1]) if cell.value not in (None, "")]
        if not filled:
            continue
        texts = [""] * (filled[-1][0] + 1)
        for across, cell in filled:
            value, number_format = rich.get((down, across), cell.value), cell.number_format or ""
            texts[across] = shown(value, number_format)
            if isinstance(value, str):
                texts[across] = as_drawn(value, cell.font.name or "")
            elif type(value) in (int, float):
                sheet.numbers[down, across] = value
            if (in_full := shown_in_full(value, number_format)) and in_full != texts[across]:
                sheet.in_full[down, across] = in_full
            if struck := struck_out(value):
                sheet.notes.append((down, left_out("Text that is struck out", struck)))
            elif cell.font.strike:
                sheet.notes.append((down, f"Cell {cell.coordinate} is struck out, but is read. Check it."))
        sheet.rows += [*([] for _ in range(down - len(sheet.rows))), texts]
        if down >= _MAX_ROWS and any(map(str.strip, texts)):
            break
    sheet.rows = _squared(sheet.rows, name)
    return sheet
