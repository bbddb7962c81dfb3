/** The part of Home Assistant's frontend interface that the cards use. */
export const DOMAIN = "heat_exchanger";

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
  config: { components: string[]; state: string; unit_system: { temperature: string } };
  devices: Record<string, { id: string; identifiers: [string, string][] }>;
  entities: Record<string, { platform?: string; device_id?: string }>;
  callWS<T>(message: Message): Promise<T>;
  loadBackendTranslation(
    category: "exceptions",
    integration: string,
  ): Promise<(key: string, placeholders?: Record<string, string>) => string>;
}

export interface ServerError {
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

export async function callAction<T>(
  hass: Hass,
  service: string,
  data: object,
  { withResponse = false } = {},
): Promise<T> {
  const result = await hass.callWS<{ response: T }>({
    type: "call_service",
    domain: DOMAIN,
    service,
    service_data: data,
    return_response: withResponse,
  });
  return result.response;
}

/** Return the server's own reason for an error, in the user's language if it has one. */
export async function reasonFor(hass: Hass, error: ServerError): Promise<string | undefined> {
  const { translation_domain: domain, translation_key: key } = error;
  if (!domain || !key) return error.message;
  const localize = await hass.loadBackendTranslation("exceptions", domain);
  const path = `component.${domain}.exceptions.${key}.message`;
  return localize(path, error.translation_placeholders) || error.message;
}

export function showMoreInfo(from: EventTarget, entityId: string): void {
  from.dispatchEvent(
    new CustomEvent("hass-more-info", { detail: { entityId }, bubbles: true, composed: true }),
  );
}
