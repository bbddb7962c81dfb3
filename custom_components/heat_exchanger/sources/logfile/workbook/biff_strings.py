"""The Unicode strings of Excel 97 to 2003 ([MS-XLS]), which may run on from one record into the next."""

from collections.abc import Iterable
from typing import Final

_WIDE: Final = 1
_PHONETIC: Final = 4
_RICH: Final = 8


class StringReader:
    """Reads through a record and its continuations."""

    def __init__(self, pieces: Iterable[bytes]) -> None:
        """Take the records' contents."""
        self._pieces = iter(pieces)
        self._piece = b""
        self._at = 0

    def at_end(self) -> bool:
        """Tell whether all has been read, and otherwise go on to a record that has more."""
        while self._at >= len(self._piece):
            if (piece := next(self._pieces, None)) is None:
                return True
            self._piece, self._at = piece, self._at - len(self._piece)
        return False

    def number(self, size: int) -> int:
        """Read an unsigned integer."""
        return int.from_bytes(self._take(size), "little")

    def string(self, length_size: int = 2) -> str:
        """Read a string, and skip its formatting."""
        left, flags = self.number(length_size), self.number(1)
        extra = 4 * self.number(2) if flags & _RICH else 0
        extra += self.number(4) if flags & _PHONETIC else 0
        text = ""
        while left:
            if self._at >= len(self._piece):
                flags = self.number(1)  # each continuation says anew how wide its characters are
            width = 2 if flags & _WIDE else 1
            content = self._piece[self._at : self._at + left * width]
            text += content.decode("utf-16-le" if flags & _WIDE else "latin-1", "replace")
            self._at += len(content)
            left -= len(content) // width
        self._at += extra
        return text

    def _take(self, size: int) -> bytes:
        if self.at_end():
            raise EOFError
        self._at += size
        return self._piece[self._at - size : self._at]
