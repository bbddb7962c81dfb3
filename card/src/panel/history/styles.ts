import { css, unsafeCSS } from "lit";
import library from "uplot/dist/uPlot.min.css";
import { MARGINS } from "./gestures";
import { AXIS_HEIGHT } from "./plot";

export const historyStyles = [
  unsafeCSS(library),
  css`
    header {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 4px 0;
    }
    header h2 {
      flex: 1000 1 auto;
    }
    header .choices {
      flex: 1 0 280px;
    }
    .plots {
      margin-inline: -8px;
      touch-action: pan-y;
      user-select: none;
      cursor: crosshair;
    }
    .plots:focus:not(:focus-visible) {
      outline: none;
    }
    .plots form {
      margin: 8px;
      cursor: auto;
    }
    .caption {
      display: flex;
      flex-wrap: wrap;
      gap: 0 6px;
      margin: 6px 8px 0;
    }
    .caption h3 {
      flex: 1 0 100%;
      color: var(--primary-text-color);
      font-size: 13px;
      line-height: 20px;
    }
    .caption b {
      display: inline-block;
      min-width: 2.8em;
      color: var(--primary-text-color);
      font-weight: 500;
    }
    .key {
      display: inline-block;
      width: 14px;
      margin-inline-end: 4px;
      border-top: 2px solid;
      vertical-align: middle;
    }
    .key.dashed {
      border-top-style: dashed;
    }
    /* The hint keeps its room, or the plots would jump under the finger. */
    .when {
      display: grid;
      margin-bottom: -10px;
    }
    .when p {
      grid-area: 1 / 1;
    }
    .covered {
      visibility: hidden;
    }
    .readout {
      color: var(--primary-text-color);
    }
    .frame {
      position: relative;
      overflow: hidden;
    }
    .marks {
      position: absolute;
      inset: 0 ${MARGINS.right}px ${AXIS_HEIGHT}px ${MARGINS.left}px;
      overflow: hidden;
      pointer-events: none;
    }
    .marks > * {
      position: absolute;
      top: 0;
      bottom: 0;
    }
    .cursor {
      border-left: 1px solid var(--primary-text-color);
    }
    .event {
      border-left: 1px solid;
      color: var(--success-color, #43a047);
      font-size: 12px;
      line-height: 12px;
      text-indent: -6px;
    }
    .event.changeover {
      color: var(--secondary-text-color);
    }
    .shade {
      background: color-mix(in srgb, var(--tone) 18%, transparent);
    }
    .swatch {
      display: inline-block;
      width: 14px;
      height: 10px;
      margin-inline-end: 4px;
    }
    footer {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 8px;
    }
    footer p {
      flex: 1 1 240px;
    }
  `,
];
