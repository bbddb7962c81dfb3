"""How large a log may be. Together these bound the memory that reading one takes."""

from typing import Final

MEGABYTE: Final = 1_000_000

# Five years of one-minute rows are 2.6 million rows and about 200 MB.
MAX_BYTES: Final = 1000 * MEGABYTE
MAX_ROWS: Final = 8_000_000
MAX_COLUMNS: Final = 1000
MAX_DATES: Final = 50_000  # distinct ones

MAX_WORKBOOK_BYTES: Final = 250 * MEGABYTE  # unpacked
MAX_XLS_BYTES: Final = 50 * MEGABYTE
MAX_SHEETS: Final = 400
MAX_SHEET_ROWS: Final = 1_048_576  # as in Excel
MAX_SHEET_CELLS: Final = 20_000_000  # with the empty ones between the filled
MAX_XLS_CELLS: Final = 2_000_000  # they may come in any order, so a sheet's are all held
MAX_TEXTS: Final = 2_000_000  # a workbook's shared strings, which are held
MAX_TEXT_BYTES: Final = 40 * MEGABYTE
MAX_STYLES: Final = 100_000  # Excel's own limit is 65,490
# A workbook's cell is cut to this many characters. No date, number or header that is of use has more.
LONGEST_CELL: Final = 200

# The rows that are looked at to find the header and the time column.
SAMPLE_ROWS: Final = 500
# Few enough that no single call on a batch keeps the interpreter from the event loop.
BATCH_ROWS: Final = 500
BATCH_CELLS: Final = 50_000
