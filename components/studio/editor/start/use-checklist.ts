import type { ThemeForm } from "@/components/studio/editor/state/use-theme-form";
import { useFramed } from "@/components/studio/embedding/unless-framed";
import type { ChecklistStep } from "@/lib/schemas/partners";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import type { ActionResult } from "@/lib/validation/action-result";

interface StepText {
  label: string;
  task: string;
  /** The partner's tab in which it is done, unless that is the editor. */
  tab?: string;
}

const STEPS: Record<ChecklistStep["name"], StepText> = {
  logo: { label: "Logo", task: "Add your logo" },
  publish: { label: "Publish", task: "Publish your brand" },
  content: { label: "Content", task: "Write your home page", tab: "content" },
  domain: { label: "Domain", task: "Connect your own domain", tab: "domains" },
  team: { label: "Team", task: "Invite your team", tab: "team" },
};

export type Step = ChecklistStep & StepText & { href?: string };

export interface Checklist {
  /** Empty when none is left to do here. */
  steps: Step[];
  hide: () => Promise<ActionResult>;
}

interface Options {
  themeRef: ThemeRef;
  checklist: ChecklistStep[];
  isFramed: boolean;
  hide: (partner: string) => Promise<ActionResult>;
}

export function useChecklist({ document }: ThemeForm, options: Options): Checklist {
  const { partner } = options.themeRef;
  // A frame has no tabs, so there would be no way back from another.
  const isFramed = useFramed(options.isFramed);
  const steps = options.checklist
    .filter(({ name }) => !(isFramed && STEPS[name].tab))
    .map(({ name, done }) => ({
      ...STEPS[name],
      name,
      done: name === "logo" ? document.brand?.logo !== undefined : done,
      href: STEPS[name].tab && `/partners/${partner}/${STEPS[name].tab}`,
    }));
  return { steps: steps.every(({ done }) => done) ? [] : steps, hide: () => options.hide(partner) };
}
