"""Makes the Home Assistant under test kill itself at an exact step of a write."""

import signal
import sys


async def async_setup(hass, config):
    async def arm(call):
        """Die just before a file is opened (`open`) or renamed (`os.rename`)."""

        def hook(event, arguments):
            if event == call.data["event"] and str(arguments[0]).endswith(call.data["file"]):
                signal.raise_signal(signal.SIGKILL)

        sys.addaudithook(hook)

    hass.services.async_register("tripwire", "arm", arm)
    return True
