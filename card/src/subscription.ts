import type { ReactiveController, ReactiveControllerHost } from "lit";
import type { Changes, Exchanger, Summary } from "./api";
import { type Connection, DOMAIN, type Hass } from "./hass";

interface Query {
  device_ids?: string[];
  detail?: boolean;
}

/** Keeps a card's exchangers current, across reconnections and restarts of the server. */
export class Subscription<Status extends Summary> implements ReactiveController {
  /** Undefined until the first answer. */
  exchangers?: Map<string, Exchanger<Status>>;
  failed = false;

  private connection?: Connection;
  private active?: { key: string; unsubscribe: Promise<(() => Promise<void>) | void> };
  private attached = false;

  constructor(
    private readonly host: ReactiveControllerHost & { hass?: Hass },
    private readonly query: () => Query | undefined,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.attached = true;
    this.follow();
  }

  hostUpdate(): void {
    this.follow();
  }

  hostDisconnected(): void {
    this.attached = false;
    this.stop();
    this.connection?.removeEventListener("ready", this.follow);
    this.connection?.removeEventListener("disconnected", this.forget);
    this.connection = undefined;
  }

  private readonly follow = (): void => {
    const { hass } = this.host;
    const query = this.query();
    if (!this.attached || !hass || !query) return;
    if (!this.connection) {
      this.connection = hass.connection;
      this.connection.addEventListener("ready", this.follow);
      this.connection.addEventListener("disconnected", this.forget);
    }
    // A server that is starting takes connections before it knows the command.
    const key = JSON.stringify([query, hass.config.components.includes(DOMAIN), hass.config.state]);
    if (key === this.active?.key || !this.connection.connected) return;
    this.stop();
    this.start(this.connection, query, key);
  };

  private start(connection: Connection, query: Query, key: string): void {
    const known = new Map<string, Exchanger<Status>>();
    const receive = (changes: Changes<Status>): void => {
      if (this.active !== active) return;
      for (const [deviceId, exchanger] of Object.entries(changes)) {
        if (exchanger) known.set(deviceId, exchanger);
        else known.delete(deviceId);
      }
      this.show(known);
    };
    const active = {
      key,
      unsubscribe: connection
        .subscribeMessage(
          receive,
          { type: `${DOMAIN}/subscribe`, ...query },
          { resubscribe: false },
        )
        .catch(() => {
          if (this.active === active) this.show(undefined);
        }),
    };
    this.active = active;
  }

  private show(exchangers: Map<string, Exchanger<Status>> | undefined): void {
    this.exchangers = exchangers;
    this.failed = !exchangers;
    this.host.requestUpdate();
  }

  private stop(): void {
    // It can only fail with the connection, which ends the subscription too.
    this.active?.unsubscribe.then((unsubscribe) => unsubscribe?.()).catch(() => undefined);
    this.forget();
  }

  private readonly forget = (): void => {
    this.active = undefined;
  };
}
