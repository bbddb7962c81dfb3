"""A blocking client for Home Assistant's REST and websocket APIs."""

import json
import time
from collections.abc import Callable, Mapping
from typing import Any
from urllib.error import HTTPError
from urllib.parse import urlencode
from urllib.request import ProxyHandler, Request, build_opener

from websockets.sync.client import connect

DOMAIN = "heat_exchanger"
TIMEOUT = 180  # s; an import of years on a busy machine takes long
MOST_FORMS = 12

_opener = build_opener(ProxyHandler({}))


class ApiError(Exception):
    """Home Assistant refused a request."""


def wait_for[T](check: Callable[[], T | None], what: str, timeout: float = 90) -> T:
    """Return the first true result of `check`."""
    deadline = time.monotonic() + timeout
    while not (result := check()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Waited {timeout:.0f} s for {what}")
        time.sleep(0.25)
    return result


def _fill(schema: list[dict[str, Any]], settings: Mapping[str, Any], asked: set[str]) -> dict[str, Any]:
    """Answer a form and its sections from flat settings."""
    answer = {}
    for field in schema:
        key = field["name"]
        if "schema" in field:
            answer[key] = _fill(field["schema"], settings, asked)
        elif key in settings:
            answer[key] = settings[key]
            asked.add(key)
    return answer


class Client:
    """One user's session."""

    def __init__(self, url: str) -> None:
        self.url = url
        self._refresh_token: str | None = None
        self._access_token = ""
        self._expires = 0.0

    def log_in(self, username: str, password: str) -> None:
        """Log in as the login page does."""
        client = {"client_id": f"{self.url}/"}
        flow = self.rest("/auth/login_flow", client | {"handler": ["homeassistant", None], "redirect_uri": self.url})
        done = self.rest(f"/auth/login_flow/{flow['flow_id']}", client | {"username": username, "password": password})
        self._refresh_token = self._grant(grant_type="authorization_code", code=done["result"])["refresh_token"]

    def _grant(self, **form: str | None) -> Any:
        request = Request(f"{self.url}/auth/token", urlencode(form | {"client_id": f"{self.url}/"}).encode())
        with _opener.open(request, timeout=TIMEOUT) as response:
            tokens = json.load(response)
        self._access_token, self._expires = tokens["access_token"], time.time() + tokens["expires_in"]
        return tokens

    @property
    def token(self) -> str:
        """Return an access token that is good for ten more minutes."""
        if time.time() > self._expires - 600:
            self._grant(grant_type="refresh_token", refresh_token=self._refresh_token)
        return self._access_token

    @property
    def browser_tokens(self) -> dict[str, Any]:
        """Return what the frontend keeps in `localStorage.hassTokens` for a user who is logged in."""
        return {
            "access_token": self.token,
            "refresh_token": self._refresh_token,
            "expires": self._expires * 1000,
            "hassUrl": self.url,
            "clientId": f"{self.url}/",
        }

    def fetch(self, path: str, body: Any = None, method: str | None = None) -> bytes:
        """GET a path, or POST a body to it as JSON."""
        request = Request(self.url + path, None if body is None else json.dumps(body).encode(), method=method)
        request.add_header("Content-Type", "application/json")
        if self._refresh_token:
            request.add_header("Authorization", f"Bearer {self.token}")
        try:
            with _opener.open(request, timeout=TIMEOUT) as response:
                return bytes(response.read())
        except HTTPError as error:
            with error:
                raise ApiError(f"{path}: {error.code} {error.read().decode()}") from None

    def rest(self, path: str, body: Any = None, method: str | None = None) -> Any:
        """Fetch a path that answers in JSON."""
        return json.loads(self.fetch(path, body, method))

    def ws(self, command: str, /, **fields: Any) -> Any:
        """Send one websocket command and return its result."""
        with connect(f"ws{self.url.removeprefix('http')}/api/websocket", proxy=None, max_size=None) as socket:
            for message in ({"type": "auth", "access_token": self.token}, {"id": 1, "type": command} | fields):
                socket.recv(TIMEOUT)
                socket.send(json.dumps(message))
            while (reply := json.loads(socket.recv(TIMEOUT)))["type"] != "result":
                pass
        if not reply["success"]:
            raise ApiError(f"{command}: {reply['error']}")
        return reply["result"]

    def call(self, action: str, /, *, response: bool = False, **data: Any) -> Any:
        """Run an action such as `heat_exchanger.get_history`; return its response if asked to."""
        domain, service = action.split(".")
        result = self.ws("call_service", domain=domain, service=service, service_data=data, return_response=response)
        return result.get("response")

    def state(self, entity_id: str) -> Any:
        """Return an entity's state object."""
        return self.rest(f"/api/states/{entity_id}")

    def set_state(self, entity_id: str, state: object, unit: str | None = "°C", **attributes: Any) -> None:
        """Report a state, as a sensor would."""
        attributes |= {"unit_of_measurement": unit} if unit else {}
        self.rest(f"/api/states/{entity_id}", {"state": str(state), "attributes": attributes})

    def add_entry(self, settings: Mapping[str, Any], domain: str = DOMAIN) -> str:
        """Walk an integration's set-up forms with flat settings and return the new entry's ID."""
        flows, asked = "/api/config/config_entries/flow", set[str]()
        step = self.rest(flows, {"handler": domain})
        for _ in range(MOST_FORMS):
            if step["type"] != "form" or step["errors"]:
                break
            step = self.rest(f"{flows}/{step['flow_id']}", _fill(step["data_schema"], settings, asked))
        if step["type"] != "create_entry":
            raise ApiError(f"Set-up stopped at {step.get('step_id')}: {step.get('errors') or step.get('reason')}")
        if left_over := settings.keys() - asked:
            raise ApiError(f"Set-up never asked for {sorted(left_over)}")
        return str(step["result"]["entry_id"])

    def entities(self, entry_id: str) -> dict[str, str]:
        """Return an entry's entity IDs by translation key."""
        rows = self.ws("config/entity_registry/list")
        return {row["translation_key"]: row["entity_id"] for row in rows if row["config_entry_id"] == entry_id}

    def device_id(self, entry_id: str) -> str:
        """Return the ID of an entry's device."""
        rows = self.ws("config/entity_registry/list")
        return str(next(row["device_id"] for row in rows if row["config_entry_id"] == entry_id))

    def save_dashboard(self, path: str, config: Mapping[str, Any]) -> None:
        """Create or replace the dashboard at a path, which must hold a hyphen."""
        if all(board["url_path"] != path for board in self.ws("lovelace/dashboards/list")):
            self.ws(
                "lovelace/dashboards/create", url_path=path, title=config.get("title", path), icon="mdi:view-dashboard"
            )
        self.ws("lovelace/config/save", url_path=path, config=config)
