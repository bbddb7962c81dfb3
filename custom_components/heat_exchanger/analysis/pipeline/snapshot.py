"""Plain data in and out of bytes, so that a start need not go through the whole history again."""

import base64
import json
import zlib
from dataclasses import fields, is_dataclass
from datetime import date
from enum import Enum
from typing import Any, TypeAliasType, get_args, get_type_hints

import numpy as np


def _plain(value: Any) -> Any:
    name = type(value).__name__
    if isinstance(value, np.ndarray):
        layout = value.dtype.descr if value.dtype.names else value.dtype.str
        return {"array": [layout, value.shape, base64.b64encode(value.tobytes()).decode()]}
    if isinstance(value, Enum):
        return {name: [value.value]}
    if isinstance(value, date):
        return {name: [value.year, value.month, value.day]}
    if is_dataclass(value):
        return {name: [_plain(getattr(value, field.name)) for field in fields(value)]}
    if isinstance(value, dict):
        return {name: [_plain(item) for item in value.items()]}
    if isinstance(value, tuple | list):
        return {name: [_plain(item) for item in value]}
    return value.item() if isinstance(value, np.generic) else value


def classes_in(root: type) -> tuple[type, ...]:
    """Return a class and those that its fields may hold, however deep."""
    found: dict[type, None] = {}
    pending: list[Any] = [root]
    while pending:
        hint = pending.pop()
        if not isinstance(hint, type):
            pending += [hint.__value__] if isinstance(hint, TypeAliasType) else get_args(hint)
        elif hint not in found and (is_dataclass(hint) or issubclass(hint, Enum) or hasattr(hint, "_fields")):
            found[hint] = None
            pending += [] if issubclass(hint, Enum) else get_type_hints(hint).values()
    return tuple(found)


def pack(value: object) -> bytes:
    """Return dataclasses, tuples, lists, dicts, enums, dates, arrays and numbers as compressed JSON."""
    return zlib.compress(json.dumps(_plain(value), separators=(",", ":")).encode(), 1)


def unpack(data: bytes, classes: tuple[type, ...]) -> Any:
    """Invert `pack`, building no classes but those named. Raises ValueError for anything else."""
    known = {known.__name__: known for known in (*classes, date)}
    containers = {"tuple": tuple, "list": list, "dict": dict}

    def build(tagged: dict[str, Any]) -> object:
        ((name, parts),) = tagged.items()
        if name == "array":
            layout, shape, content = parts
            dtype = np.dtype(layout if isinstance(layout, str) else [tuple(field) for field in layout])
            return np.frombuffer(base64.b64decode(content), dtype).reshape(shape).copy()
        return containers[name](parts) if name in containers else known[name](*parts)

    try:
        return json.loads(zlib.decompress(data), object_hook=build)
    except (zlib.error, KeyError, TypeError) as error:
        raise ValueError("Not a snapshot") from error
