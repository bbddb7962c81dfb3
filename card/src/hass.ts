/** The part of Home Assistant's frontend interface that the cards use. */
import type { Locale } from "./locale";

export const DOMAIN = "heat_exchanger";
export const PANEL = "/heat-exchanger";

export interface Message {
  type: string;
  [key: string]: unknown;
}

export interface Connection {
  connected: boolean;
  subscribeMessage<T>(
    callback: (event: T) => void,
    message: Message,
    options: { resubscribe: boolean },
  ): Promise<() => Promise<void>>;
  addEventListener(event: "ready" | "disconnected", listener: () => void): void;
  removeEventListener(event: "ready" | "disconnected", listener: () => void): void;
}

export interface UserLocale {
  language: string;
  number_format: string;
}

export interface Hass {
  connection: Connection;
  locale: UserLocale;
  config: {
    components: string[];
    state: string;
    time_zone: string;
    unit_system: { temperature: string };
  };
  devices: Record<string, { id: string; identifiers: [string, string][] }>;
  entities: Record<string, { platform?: string; device_id?: string }>;
  callWS<T>(message: Message): Promise<T>;
  loadBackendTranslation(
    category: "exceptions" | "options",
    integration: string,
  ): Promise<(key: string, placeholders?: Record<string, string>) => string>;
}

interface ServerError {
  code?: string;
  message?: string;
  translation_domain?: string;
  translation_key?: string;
  translation_placeholders?: Record<string, string>;
}

/** Tell whether a new `hass` matters to a card. It is replaced at every state change in the house. */
export function affectsCards(hass: Hass, old: Hass | undefined): boolean {
  return hass.locale !== old?.locale || hass.config !== old.config;
}

export async function callAction<T>(hass: Hass, service: string, data: object): Promise<T> {
  const result = await hass.callWS<{ response: T }>({
    type: "call_service",
    domain: DOMAIN,
    service,
    service_data: data,
    return_response: true,
  });
  return result.response;
}

/** Say why a request failed: the server's own reason, in the user's language if it has one. */
export async function explain(hass: Hass, locale: Locale, failure: unknown): Promise<string> {
  const error = (failure ?? {}) as ServerError;
  if (error.code === "unauthorized") return locale.text("not_allowed");
  const { translation_domain: domain, translation_key: key } = error;
  const localize =
    domain && (await hass.loadBackendTranslation("exceptions", domain).catch(() => undefined));
  const path = `component.${domain}.exceptions.${key}.message`;
  return (
    (localize && localize(path, error.translation_placeholders)) ||
    (error.code && error.message) ||
    locale.text("request_failed")
  );
}

/** Show Home Assistant's toast. It is sent from the root, as its sender may have left the page. */
export function toast(message: string, action?: { text: string; action: () => void }): void {
  // With an ID a toast replaces the last, whose undo may no longer apply.
  const detail = { id: DOMAIN, message, action, duration: action ? 10_000 : 6000 };
  document
    .querySelector("home-assistant")
    ?.dispatchEvent(new CustomEvent("hass-notification", { detail }));
}

export function showMoreInfo(from: EventTarget, entityId: string): void {
  from.dispatchEvent(
    new CustomEvent("hass-more-info", { detail: { entityId }, bubbles: true, composed: true }),
  );
}
