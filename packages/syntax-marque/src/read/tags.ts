import type { Problem, Props } from "@marquetry/core";
import { CALLOUT_NAMES } from "@marquetry/core/kit";
import type { Directive } from "./grammar.ts";
import { choiceProps, classProps } from "./nodes.ts";
import { calloutVariantUnknown, linkCardTargetMissing, tabLabelMissing } from "./problems.ts";

/** What one of Marque's own block tags means. */
export interface BlockTag {
  component: string;
  /** Whether the directive's name is shown. Otherwise it is only a label for the author. */
  titled?: boolean;
  /** By default every modifier is a class. */
  props?(directive: Directive): Props;
  problem?(directive: Directive): Problem | undefined;
}

const ALIGNMENTS = ["left", "center", "right"];
const TONES = ["primary", "secondary", "tertiary"];
const CARD_VARIANTS = [...TONES, "accent", "ghost", "dark"];

export const BLOCK_TAGS: ReadonlyMap<string, BlockTag> = new Map(
  Object.entries<BlockTag>({
    container: { component: "container" },
    row: { component: "grid" },
    column: { component: "column", props: alignedProps },
    section: { component: "section", props: alignedProps },
    hero: { component: "hero", props: alignedProps },
    card: { component: "card", props: cardProps },
    "link-card": {
      component: "card",
      props: (directive) => ({
        ...(directive.name && { href: directive.name.text }),
        ...cardProps(directive),
      }),
      problem: ({ name }) => (name ? undefined : linkCardTargetMissing),
    },
    "product-card": {
      component: "card",
      titled: true,
      props: ({ mods }) => choiceProps("variant", mods.slice(0, 1), mods),
    },
    callout: { component: "callout", props: calloutProps, problem: calloutProblem },
    stat: { component: "stat" },
    steps: { component: "steps" },
    step: { component: "step", props: stepProps },
    tabs: { component: "tabs" },
    tab: { component: "tab", titled: true, problem: ({ name }) => (name ? undefined : tabLabelMissing) },
    actions: { component: "actions", props: withSwitches({ stack: { stack: true } }, alignedProps) },
    dropdown: {
      component: "details",
      titled: true,
      props: withSwitches({
        open: { open: true },
        expanded: { open: true },
        "default-open": { open: true },
        "disable-cache": { remember: false },
      }),
    },
    demo: { component: "demo", titled: true, props: withSwitches({ code: { show: "source" } }) },
    filetree: { component: "filetree", titled: true },
  }),
);

type PropsOf = (directive: Directive) => Props;

/** Modifiers that each stand for fixed props. `others` reads the rest. */
function withSwitches(
  switches: Record<string, Props>,
  others: PropsOf = ({ mods }) => classProps(mods),
): PropsOf {
  return (directive) => {
    const props = others({
      ...directive,
      mods: directive.mods.filter((mod) => !Object.hasOwn(switches, mod)),
    });
    for (const mod of directive.mods) if (Object.hasOwn(switches, mod)) Object.assign(props, switches[mod]);
    return props;
  };
}

function alignedProps({ mods }: Directive): Props {
  return choiceProps("align", ALIGNMENTS, mods);
}

function cardProps({ mods }: Directive): Props {
  const align = mods.find((mod) => ALIGNMENTS.includes(mod));
  const others = mods.filter((mod) => mod !== align);
  return { ...choiceProps("variant", CARD_VARIANTS, others), ...(align && { align }) };
}

function calloutProps({ mods }: Directive): Props {
  const kind = mods[0]?.toLowerCase() ?? "";
  return CALLOUT_NAMES.has(kind)
    ? { kind, ...classProps(mods.slice(1)) }
    : { kind: "info", ...classProps(mods) };
}

function calloutProblem({ mods: [variant] }: Directive): Problem | undefined {
  if (!variant || CALLOUT_NAMES.has(variant.toLowerCase()) || TONES.includes(variant)) return undefined;
  return calloutVariantUnknown(variant);
}

const STEP_NUMBER = /^(?:reset[:=])?(\d{1,9})$/i;

function stepProps({ mods, name }: Directive): Props {
  const text = name?.text ?? "";
  const props = classProps(mods);
  const digits = STEP_NUMBER.exec(text)?.[1];
  if (digits) props.number = Number(digits);
  else if (text === "*") props.number = "*";
  else if (text.toLowerCase() === "reset") props.number = 1;
  return props;
}
