// Home Assistant may run this module before its own app, which then replaces `customElements`
// and `HTMLElement` with polyfills that know nothing of earlier classes and definitions. So
// nothing, Lit included, is evaluated until the app's root element exists.
void customElements.whenDefined("home-assistant").then(() => import("./register"));
