"""A repair, before it is raised."""

import re
from dataclasses import dataclass, field

from homeassistant.helpers import issue_registry as ir


@dataclass(frozen=True, slots=True)
class Issue:
    """A repair, whose ID is made of its key and subject."""

    key: str
    subject: str = ""  # the input or file that it is about
    placeholders: dict[str, str] = field(default_factory=dict)
    fixable: bool = False
    severity: ir.IssueSeverity = ir.IssueSeverity.WARNING
    # Its text is `issues.<wording>`, or else `issues.<key>`. A change of wording leaves an ignored repair ignored.
    wording: str | None = None


def as_text(text: str) -> str:
    """Keep a name from being read as Markdown or HTML."""
    return re.sub(r"[!#&*<>\[\\\]_`|~]", r"\\\g<0>", " ".join(text.split()))
