import type { CalloutKind } from "@marquetry/core";

export interface CalloutStyle {
  /** The nearest of Marque's four variants, which its themes style. */
  variant: "info" | "ok" | "warn" | "danger";
  /** Strokes on a grid of 16 by 16. */
  icon: string;
  /** Whether GitHub has the kind, and so a class name for it. */
  onGitHub?: true;
}

const RING = "M8 1.5a6.5 6.5 0 1 0 0 13a6.5 6.5 0 1 0 0-13z";
const INFO = `${RING}M8 7.5V11M8 5v.01`;
const BULB = "M6 11c0-1.8-2.5-2.5-2.5-5a4.5 4.5 0 0 1 9 0c0 2.5-2.5 3.2-2.5 5zM6.5 14h3";
const BUBBLE = "M2 2h12v9.5H8l-3 3v-3H2zM8 4.5V7M8 9v.01";
const OCTAGON = "M5.3 1.5h5.4l3.8 3.8v5.4l-3.8 3.8H5.3l-3.8-3.8V5.3zM8 4.5v4M8 11v.01";
const BEETLE =
  "M5 6a3 3 0 0 1 6 0v4.5a3 3 0 0 1-6 0zM5 7h6M2 9h3M11 9h3M2.5 4L5 6M13.5 4L11 6M3 14l2-2M13 14l-2-2";

export const CALLOUT_STYLES: Record<CalloutKind, CalloutStyle> = {
  note: { variant: "info", icon: INFO, onGitHub: true },
  info: { variant: "info", icon: INFO },
  tip: { variant: "ok", icon: BULB, onGitHub: true },
  important: { variant: "info", icon: BUBBLE, onGitHub: true },
  warning: { variant: "warn", icon: "M8 2l6.5 12h-13zM8 6.5v3M8 11.8v.01", onGitHub: true },
  caution: { variant: "danger", icon: OCTAGON, onGitHub: true },
  danger: { variant: "danger", icon: "M9 1.5L3 9h4.5L7 14.5L13 7H8.5z" },
  success: { variant: "ok", icon: `${RING}M5.2 8.2l2 2l3.6-4` },
  question: { variant: "info", icon: `${RING}M6.2 6.2a1.8 1.8 0 1 1 2.7 1.6Q8 8.3 8 9M8 11.4v.01` },
  example: { variant: "info", icon: "M5.5 2h5M6.5 2v4.5L2.5 14h11l-4-7.5V2M4.5 10.5h7" },
  quote: { variant: "info", icon: "M6.5 8h-4V4h4v4q0 3.5-3 4.5M13.5 8h-4V4h4v4q0 3.5-3 4.5" },
  abstract: { variant: "info", icon: "M3 1.5h10v13H3zM5.5 5h5M5.5 8h5M5.5 11h3" },
  todo: { variant: "info", icon: "M2 2h12v12H2zM5.2 8.2l2 2l3.6-4" },
  bug: { variant: "danger", icon: BEETLE },
  failure: { variant: "danger", icon: `${RING}M5.8 5.8l4.4 4.4M10.2 5.8l-4.4 4.4` },
};
