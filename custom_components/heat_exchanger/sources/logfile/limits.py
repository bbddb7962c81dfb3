"""How large a log may be."""

from typing import Final

MEGABYTE: Final = 1_000_000

# Five years of one-minute rows are 2.6 million rows and about 200 MB.
MAX_BYTES: Final = 1000 * MEGABYTE
MAX_ROWS: Final = 8_000_000
MAX_WORKBOOK_BYTES: Final = 250 * MEGABYTE  # unpacked
MAX_SHEET_ROWS: Final = 1_048_576  # as in Excel
MAX_COLUMNS: Final = 1000  # any further ones are not looked at

# The rows that are looked at to find the header and the time column.
SAMPLE_ROWS: Final = 500
# Few enough that no single call on a batch keeps the interpreter from the event loop.
BATCH_ROWS: Final = 500
