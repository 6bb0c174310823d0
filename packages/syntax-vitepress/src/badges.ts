/** Each `type` of a `<Badge>`, and our variant for it. */
export const BADGE_VARIANTS = new Map([
  ["info", "info"],
  ["tip", "ok"],
  ["warning", "warn"],
  ["danger", "danger"],
]);
