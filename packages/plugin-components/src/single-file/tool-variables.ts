const wash = (color: string): string => `color-mix(in srgb, var(${color}) 14%, transparent)`;

/** What stands in for each variable of VitePress's and Starlight's themes. The first match counts. */
const STAND_INS: [RegExp, string][] = [
  [/^(?:c-(?:brand|tip|indigo)-soft|color-accent-low)$/, wash("--mq-primary")],
  [
    /^(?:c-(?:brand|tip|indigo)|color-(?:text-)?accent|color-bg-accent|button-brand.*(?:bg|border))/,
    "var(--mq-primary)",
  ],
  [/^(?:button-brand.*text|color-text-invert)/, "var(--mq-on-accent)"],
  [/^(?:c-(?:green|success)-soft|color-green-low)/, "var(--mq-callout-ok-bg)"],
  [/^(?:c-(?:yellow|warning)-soft|color-orange-low)/, "var(--mq-callout-warn-bg)"],
  [/^(?:c-(?:red|danger)-soft|color-red-low)/, "var(--mq-callout-danger-bg)"],
  [/^(?:c-purple-soft|color-purple-low)/, "var(--mq-callout-important-bg)"],
  [/^color-blue-low/, "var(--mq-callout-info-bg)"],
  [/^(?:c|color)-(?:green|success)/, "var(--mq-callout-ok-text)"],
  [/^(?:c|color)-(?:yellow|orange|warning)/, "var(--mq-callout-warn-text)"],
  [/^(?:c|color)-(?:red|danger)/, "var(--mq-callout-danger-text)"],
  [/^(?:c|color)-purple/, "var(--mq-callout-important-text)"],
  [/^(?:c|color)-blue/, "var(--mq-callout-info-text)"],
  [/^(?:c-text-[23]|color-gray-[34])$/, "var(--mq-muted)"],
  [/^(?:c-text|color-(?:white|text|gray-[12])$)/, "var(--mq-text)"],
  [/^(?:c-bg|color-(?:black|bg))$/, "var(--mq-background)"],
  [/^(?:c-(?:bg|default|gray)|color-(?:gray-[67]|bg-)|code.*-bg)/, "var(--mq-surface-alt)"],
  [/^(?:c-(?:divider|border|gutter)|color-(?:gray-5|hairline))/, "var(--mq-border)"],
  [/^font.*mono$/, "var(--mq-font-mono)"],
  [/^font(?:-family-base)?$/, "var(--mq-font-sans)"],
  [/^text-2?xs$/, "0.8125rem"],
  [/^text-(?:sm|body-sm|code)/, "0.875rem"],
  [/^text-(?:base|body)$/, "1rem"],
  [/^text-(?:lg|h5)$/, "1.125rem"],
  [/^text-(?:xl|h4)$/, "1.25rem"],
  [/^text-(?:2xl|h3)$/, "1.5rem"],
  [/^text-(?:[3-6]xl|h[12])$/, "2rem"],
  [/^line-height-headings$/, "1.2"],
];
const BARE = /var\(\s*(--(?:vp|vt|sl)-([\w-]+))\s*\)/g;

/** Lets the variables of the tool's own theme fall back on our tokens. A site that sets one still decides. */
export function withOurTokens(value: string): string {
  return value.replace(BARE, (written, name: string, rest: string) => {
    const standIn = STAND_INS.find(([pattern]) => pattern.test(rest))?.[1];
    return standIn ? `var(${name}, ${standIn})` : written;
  });
}
