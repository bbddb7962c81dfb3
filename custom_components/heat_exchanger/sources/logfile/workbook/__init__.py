"""Workbooks of every kind, read with the standard library alone, so that nothing has to be downloaded."""

import re
from collections.abc import Callable
from typing import BinaryIO, Final

from ....thermal.problem import InputError
from ..text import guess_encoding
from . import biff, compound, spreadsheetml, web_page, xlsx
from .sheet import Sheet, Survey, logs_among

_HEAD: Final = 4096
_SPREADSHEETML: Final = re.compile(r"<(\w+:)?Workbook[\s>]")
_WEB_PAGE: Final = re.compile(r"<(!doctype html|html|head|meta|style|body|table)\b", re.IGNORECASE)


def open_sheets(file: BinaryIO) -> list[Sheet] | None:
    """Return the visible sheets that hold dated rows, or None if the file is no workbook."""
    file.seek(0)
    survey = _survey_for(file.read(_HEAD))
    return logs_among(survey(file)) if survey else None


def _survey_for(head: bytes) -> Callable[[BinaryIO], Survey] | None:
    if head.startswith(xlsx.SIGNATURE):
        return xlsx.survey
    if head.startswith(compound.SIGNATURE) or biff.is_bare(head):
        return biff.survey
    text = head.decode(guess_encoding(head), "replace").lstrip()
    if not text.startswith("<"):
        return None
    if _SPREADSHEETML.search(text):
        return spreadsheetml.survey
    if _WEB_PAGE.search(text):
        return web_page.survey
    if text.startswith("<?xml"):
        raise InputError("log_format")
    return None
