"""Start and stop a real Home Assistant, onboarded and on loopback."""

import json
import socket
import subprocess
from functools import cache
from pathlib import Path
from typing import Any, Self

from .client import DOMAIN, ApiError, Client, wait_for

ROOT = Path(__file__).parent.parent
INTEGRATION = ROOT / "custom_components" / DOMAIN
HOST = "127.0.0.1"
USERNAME = PASSWORD = "demo"
CONFIGURATION = """\
frontend:
config:
history:
logbook:
logger:
  default: warning
  logs:  # these miss system libraries that only cameras need
    haffmpeg: critical
    homeassistant.components.camera.img_util: critical
"""


@cache
def newest_python() -> Path:
    """Return the Python that has the newest Home Assistant, installing it if need be."""
    folder = subprocess.check_output([ROOT / "scripts/environment", "demo"], text=True)
    return Path(folder.strip()) / "bin/python"


def claim_port(port: int = 0) -> int:
    """Return the port if it is free, or any free one for 0; raise OSError if it is taken."""
    with socket.create_server((HOST, port)) as server:
        return int(server.getsockname()[1])


class Instance(Client):
    """A Home Assistant process with its own configuration folder, and its owner's session.

    The folder may be reused: a second start finds what the first one left.
    """

    def __init__(
        self,
        folder: Path,
        *,
        port: int = 0,
        configuration: str = "",
        integrations: tuple[Path, ...] = (INTEGRATION,),
        python: Path | None = None,
        language: str = "en",
        time_zone: str = "UTC",
    ) -> None:
        """Lay out the folder. `configuration` is more YAML; `integrations` are linked into custom_components."""
        port = claim_port(port)
        super().__init__(f"http://{HOST}:{port}")
        self.folder = folder.resolve()
        self.media = self.folder / "media"  # import_log may read from here
        self._python = python or newest_python()
        self._process: subprocess.Popen[bytes] | None = None

        for name in ("media", "custom_components", ".storage"):
            (self.folder / name).mkdir(parents=True, exist_ok=True)
        for integration in integrations:
            link = self.folder / "custom_components" / integration.name
            link.unlink(missing_ok=True)
            link.symlink_to(integration)
        # In a container the media folder would default to /media.
        core = f"homeassistant: {json.dumps({'media_dirs': {'local': str(self.media)}})}\n"
        (self.folder / "configuration.yaml").write_text(core + CONFIGURATION + configuration, encoding="utf-8")
        # An `http:` block in YAML is only a trial, after which Home Assistant would listen on every interface.
        self._store("http", {"server_host": [HOST], "server_port": port})
        if not (self.folder / ".storage/onboarding").exists():
            # Done for real, the `core_config` step starts cloud integrations.
            self._store("onboarding", {"done": ["core_config", "analytics", "integration"]}, version=4)
            home = {"location_name": "Substation", "latitude": 50.45, "longitude": 30.52, "elevation": 0, "radius": 100}
            locale = {"time_zone": time_zone, "language": language, "country": "UA", "currency": "EUR"}
            self._store("core.config", home | locale | {"unit_system_v2": "metric"}, minor_version=4)

    def _store(self, key: str, data: dict[str, Any], version: int = 1, minor_version: int = 1) -> None:
        content = {"version": version, "minor_version": minor_version, "key": key, "data": data}
        (self.folder / ".storage" / key).write_text(json.dumps(content))

    @property
    def process(self) -> subprocess.Popen[bytes]:
        """Return the process last started."""
        if self._process is None:
            raise RuntimeError("Home Assistant has not been started")
        return self._process

    @property
    def log(self) -> str:
        """Return all that Home Assistant has printed, over all its starts."""
        return (self.folder / "output.log").read_text(encoding="utf-8", errors="replace")

    def start(self) -> None:
        """Start Home Assistant, log in and wait until it is running."""
        # -P and the working folder keep the checkout off the import path.
        command = [self._python, "-P", "-W", "default::DeprecationWarning", ROOT / "demo/offline.py"]
        with (self.folder / "output.log").open("ab") as output:
            self._process = subprocess.Popen(
                [*map(str, command), "--config", self.folder, "--skip-pip", "--log-no-color"],
                cwd=self.folder,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
            )
        try:
            wait_for(self._is_running, "Home Assistant to start", timeout=300)
        except BaseException:
            self.stop()
            raise

    def _is_running(self) -> bool:
        if self.process.poll() is not None:
            raise RuntimeError(f"Home Assistant ended while starting:\n{self.log[-4000:]}")
        try:
            if self._refresh_token is None:
                self._become_owner()
            config = self.rest("/api/config")
        except OSError, ApiError:
            return False
        if config["recovery_mode"]:
            raise RuntimeError(f"Home Assistant refused its configuration:\n{self.log[-4000:]}")
        return bool(config["state"] == "RUNNING")

    def _become_owner(self) -> None:
        if "user" not in json.loads((self.folder / ".storage/onboarding").read_text())["data"]["done"]:
            owner = {"name": "Operator", "username": USERNAME, "password": PASSWORD, "language": "en"}
            self.rest("/api/onboarding/users", owner | {"client_id": f"{self.url}/"})
        self.log_in(USERNAME, PASSWORD)

    def add_viewer(self, username: str = "viewer") -> Client:
        """Add a user who is no administrator and return their session."""
        user = self.ws("config/auth/create", name=username, group_ids=["system-users"])["user"]
        self.ws("config/auth_provider/homeassistant/create", user_id=user["id"], username=username, password=PASSWORD)
        viewer = Client(self.url)
        viewer.log_in(username, PASSWORD)
        return viewer

    def stop(self) -> None:
        """Shut Home Assistant down in good order."""
        self.process.terminate()
        try:
            self.process.wait(60)
        except subprocess.TimeoutExpired:
            self.kill()

    def kill(self) -> None:
        """End Home Assistant as a power cut would."""
        self.process.kill()
        self.process.wait()
        # The session may not have been saved yet.
        self._refresh_token = None

    def __enter__(self) -> Self:
        self.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()
