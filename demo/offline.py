"""Run Home Assistant so that it neither listens nor calls beyond this machine.

Takes the arguments of `python -m homeassistant`.
"""

import errno
import socket
import sys
from ipaddress import ip_address
from typing import Any
from unittest.mock import patch

from aiohttp import ThreadedResolver


def is_loopback(host: str | bytes | None) -> bool:
    """Tell whether a host name or address means this machine alone."""
    name = host.decode() if isinstance(host, bytes) else host or ""
    try:
        return ip_address(name).is_loopback
    except ValueError:
        return name == "localhost"


def refuse_outside(event: str, arguments: tuple[Any, ...]) -> None:
    """Fail, as an audit hook, every use of an address that is not loopback."""
    if event in {"socket.getaddrinfo", "socket.gethostbyname"}:
        if not is_loopback(arguments[0]):
            raise socket.gaierror(socket.EAI_NONAME, f"{arguments[0]} is outside the demo")
    elif event in {"socket.bind", "socket.connect", "socket.sendto", "socket.sendmsg"}:
        address = arguments[1]
        if isinstance(address, tuple) and not is_loopback(address[0]):
            raise OSError(errno.ENETUNREACH, f"{address[0]} is outside the demo")


class PlainResolver(ThreadedResolver):
    """Stands in for Home Assistant's resolver, which joins mDNS and asks DNS from C, past the hook."""

    async def real_close(self) -> None:
        """Close, under the name that Home Assistant calls."""
        await self.close()


def main() -> int:
    """Start Home Assistant."""
    sys.addaudithook(refuse_outside)
    from homeassistant import __main__ as entry_point
    from homeassistant import bootstrap

    # Its catalogue is online.
    bootstrap.DEFAULT_INTEGRATIONS.discard("marketplace")
    with patch("homeassistant.helpers.aiohttp_client._async_make_resolver", lambda _: PlainResolver()):
        return entry_point.main()


if __name__ == "__main__":
    sys.exit(main())
