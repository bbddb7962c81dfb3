"""The hook that keeps the demo on loopback. It is called as a function here; no socket is opened."""

import pytest

from demo.offline import refuse_outside


@pytest.mark.parametrize("host", ["0.0.0.0", "", "::", "192.0.2.1", "example.org", b"example.org"])
@pytest.mark.parametrize("event", ["socket.bind", "socket.connect", "socket.sendto"])
def test_other_addresses_are_refused(event, host):
    with pytest.raises(OSError, match="outside the demo"):
        refuse_outside(event, (None, (host, 80)))
    with pytest.raises(OSError, match="outside the demo"):
        refuse_outside("socket.getaddrinfo", (host, 80))


@pytest.mark.parametrize("address", [("127.0.0.1", 80), ("::1", 80, 0, 0), ("localhost", 80), "a.socket", None])
def test_this_machine_is_allowed(address):
    assert refuse_outside("socket.sendmsg", (None, address)) is None
