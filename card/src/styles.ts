import { css } from "lit";

/** What all elements share. Every colour comes from the user's theme. */
export const shared = css`
  :host {
    display: block;
    color: var(--primary-text-color);
    --tone: var(--secondary-text-color);
    --hot: var(--deep-orange-color, #ff6f22);
    --cold: var(--blue-color, #2196f3);
    --track: color-mix(in srgb, var(--primary-text-color) 10%, transparent);
  }
  * {
    box-sizing: border-box;
  }
  .alarm {
    --tone: var(--error-color, #db4437);
  }
  .warning {
    --tone: var(--warning-color, #ffa600);
  }
  .good {
    --tone: var(--success-color, #43a047);
  }
  .neutral {
    --tone: var(--secondary-text-color);
  }
  h2,
  h3,
  p {
    margin: 0;
    overflow-wrap: anywhere;
  }
  h2 {
    font-size: 18px;
    font-weight: 500;
    line-height: 24px;
  }
  .muted {
    color: var(--secondary-text-color);
    font-size: 12px;
    line-height: 16px;
  }
  button {
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-align: inherit;
  }
  button:enabled {
    cursor: pointer;
  }
  :focus-visible {
    outline: 2px solid var(--primary-color);
    outline-offset: 2px;
    border-radius: 4px;
  }
  .link {
    color: var(--ha-color-on-primary-normal, var(--primary-color));
    font-weight: 500;
    text-decoration: underline;
  }
  progress {
    display: block;
    width: 100%;
    height: 8px;
    accent-color: var(--primary-color);
  }
  progress[value] {
    overflow: hidden;
    border: 0;
    border-radius: 4px;
    background: var(--track);
    appearance: none;
  }
  progress[value]::-webkit-progress-bar {
    background: none;
  }
  progress[value]::-webkit-progress-value {
    background: var(--primary-color);
  }
  progress[value]::-moz-progress-bar {
    background: var(--primary-color);
  }
  .choices {
    display: flex;
    gap: 2px;
    padding: 2px;
    border-radius: 10px;
    background: color-mix(in srgb, var(--primary-text-color) 6%, transparent);
  }
  .choices button {
    flex: 1 1 auto;
    min-height: 32px;
    padding: 0 8px;
    border-radius: 8px;
    color: var(--secondary-text-color);
    font-size: 13px;
    text-align: center;
  }
  .choices [aria-pressed="true"] {
    background: var(--card-background-color);
    box-shadow: 0 0 0 1px var(--divider-color);
    color: var(--primary-text-color);
    font-weight: 500;
  }
`;
