/** Changes to an exchanger's log, each of which can be taken back. */
import type { Amendment } from "./api";
import { DOMAIN, explain, type Hass, toast } from "./hass";
import type { Locale } from "./locale";

export class Logbook {
  constructor(
    private readonly hass: Hass,
    private readonly locale: Locale,
    private readonly deviceId: string,
  ) {}

  /** Make a change, then say so and offer to undo it. A refusal is the caller's to show. */
  async amend(change: Amendment, done: string): Promise<void> {
    const { undo } = await this.send(change);
    toast(done, {
      text: this.locale.text("undo"),
      action: () => void this.send(undo).catch(this.complain),
    });
  }

  /** The same for a button that has no form to show a refusal in. */
  amendNow(change: Amendment, done: string): Promise<void> {
    return this.amend(change, done).catch(this.complain);
  }

  private send(change: Amendment): Promise<{ undo: Amendment }> {
    return this.hass.callWS({
      type: `${DOMAIN}/amend_log`,
      device_id: this.deviceId,
      ...change,
    });
  }

  private readonly complain = async (error: unknown): Promise<void> =>
    toast(await explain(this.hass, this.locale, error));
}
