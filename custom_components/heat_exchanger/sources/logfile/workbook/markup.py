"""XML as a stream of records, of which no more than one block's are in memory."""

from collections.abc import Collection, Iterator
from typing import IO, Final, NoReturn
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers.expat import ParserCreate

from ....thermal.problem import InputError
from ..limits import MEGABYTE
from ..memo import Memo
from ..rows import too_wide

# A record, and the elements around it from the outermost in.
type Record = tuple[Element, tuple[Element, ...]]

_BLOCK: Final = 1 << 13  # so few elements at a time that they do not set off the garbage collector
# Excel's widest row, all formatted, takes a third of this.
_LONGEST_RECORD: Final = MEGABYTE
_DEEPEST: Final = 32
_MOST_NAMES: Final = 5000

# A name without its prefix. Namespaces are not resolved: Strict Open XML differs from the usual kind only in those.
local: Final = Memo(lambda name: name.rpartition(":")[2]).__getitem__


def attributes(element: Element) -> dict[str, str]:
    """Return an element's attributes by their names without prefix."""
    return {local(name): value for name, value in element.items()}


def records(stream: IO[bytes], names: Collection[str]) -> Iterator[Record]:
    """Yield each element with one of these names once it is complete, and forget it and all else."""
    builder = TreeBuilder()
    root = builder.start("", {})
    parser = ParserCreate()
    parser.buffer_text = True
    # Entities can be declared only there, so none is ever expanded or fetched.
    parser.StartDoctypeDeclHandler = _refuse
    parser.StartElementHandler = builder.start
    parser.EndElementHandler = builder.end
    parser.CharacterDataHandler = builder.data
    block = stream.read(_BLOCK).lstrip()
    unfinished, last_open = 0, root
    while block:
        parser.Parse(block, False)
        # The parser keeps every name that it has met.
        if len(parser.intern) > _MOST_NAMES:
            _refuse()
        path = [root]
        while len(path[-1]) and local(path[-1].tag) not in names:
            if len(path) > _DEEPEST:
                _refuse()
            parent, around = path[-1], tuple(path)
            # Only the last child may be still open.
            for child in parent[:-1]:
                yield from _within(child, around, names)
            del parent[:-1]
            path.append(parent[0])
        unfinished = unfinished + len(block) if path[-1] is last_open else 0
        last_open = path[-1]
        if unfinished > _LONGEST_RECORD:
            raise too_wide() if local(last_open.tag).lower() == "row" else InputError("log_damaged")
        block = stream.read(_BLOCK)
    parser.Parse(b"", True)
    yield from _within(root, (), names)


def _within(element: Element, around: tuple[Element, ...], names: Collection[str]) -> Iterator[Record]:
    if local(element.tag) in names:
        yield element, around
    elif len(around) > _DEEPEST:
        _refuse()
    else:
        for child in element:
            yield from _within(child, (*around, element), names)


def _refuse(*_: object) -> NoReturn:
    raise InputError("log_damaged")
