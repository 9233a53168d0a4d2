/** A tier that an operator sells. A null limit leaves the installation's own. */
export interface Plan {
  slug: string;
  name: string;
  /** The slugs of the presets that it offers, or null for all. */
  presets: string[] | null;
  domains: number | null;
  themes: number | null;
  storageMb: number | null;
  customCss: boolean;
  ownFonts: boolean;
  ownSender: boolean;
  upgradeUrl: string | null;
}

export type Amounts = Record<"domains" | "themes" | "storageBytes", number>;

/** What a plan either includes or not, as the middle of a sentence names it. */
export const FEATURES = {
  customCss: "custom CSS",
  ownFonts: "your own fonts",
  ownSender: "sending from your own domain",
} as const;

export type Feature = keyof typeof FEATURES;

/** Why a plan does not allow something. Operations refuse with it, and the studio shows it. */
export interface Lock {
  feature: Feature | "domains" | "themes" | "presets";
  message: string;
  plan: string;
  upgradeUrl: string | null;
}

function lock(plan: Plan, feature: Lock["feature"], predicate: string): Lock {
  const message = `The ${plan.name} plan ${predicate}.`;
  return { feature, message, plan: plan.slug, upgradeUrl: plan.upgradeUrl };
}

export function featureLock(plan: Plan | null, feature: Feature): Lock | undefined {
  if (!plan || plan[feature]) return undefined;
  return lock(plan, feature, `does not include ${FEATURES[feature]}`);
}

/** The lock on adding one more to the `used` that the partner has. */
export function countLock(
  plan: Plan | null,
  feature: "domains" | "themes",
  used: number,
): Lock | undefined {
  const limit = plan?.[feature] ?? null;
  if (!plan || limit === null || used < limit) return undefined;
  if (limit === 0) return lock(plan, feature, `does not include ${feature} of your own`);
  const noun = limit === 1 ? feature.slice(0, -1) : feature;
  return lock(plan, feature, `includes ${limit} ${noun}, and you have ${used}`);
}

export function presetLock(
  plan: Plan | null,
  preset: { slug: string; name: string },
): Lock | undefined {
  if (!plan?.presets || plan.presets.includes(preset.slug)) return undefined;
  return lock(plan, "presets", `does not include the preset ${preset.name}`);
}

/** Puts a partner into an upgrade link. In a URL's path, braces have been percent-encoded. */
export function fillUpgradeUrl(
  template: string,
  partner: { slug: string; externalId: string | null },
): string {
  return template.replace(
    /(?:\{|%7B)(slug|externalId)(?:\}|%7D)/g,
    (_, key: keyof typeof partner) => encodeURIComponent(partner[key] ?? ""),
  );
}
