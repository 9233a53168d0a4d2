import type { ReactElement } from "react";
import { DialogForm } from "@/components/ui/dialog-form";
import { CheckField, TextField } from "@/components/ui/field";
import { useActionForm } from "@/components/ui/use-action-form";
import type { Feature, Plan } from "@/lib/plans/plan";
import { slugify } from "@/lib/routing/slug";
import { MAX_DOMAINS } from "@/lib/schemas/domains";
import { type NewPlan, newPlanSchema } from "@/lib/schemas/plans";
import { MAX_THEMES } from "@/lib/schemas/themes";
import type { ActionResult } from "@/lib/validation/action-result";
import { FEATURE_LABELS } from "./plan-terms";

/** What the installation has for a plan to choose from. */
export interface PlanChoices {
  presets: { slug: string; name: string; archived: boolean }[];
  storageMb: number;
}

export interface PlanFormProps {
  /** Absent for a new one. */
  plan?: Plan;
  choices: PlanChoices;
  action: (values: NewPlan) => Promise<ActionResult>;
  onDone: () => void;
}

const FEATURE_HINTS: Record<Feature, string> = {
  customCss: "Added to every portal page.",
  ownFonts: "Uploaded or linked.",
  ownSender: "Mail from their own domain.",
};

const UNLIMITED = {
  ...{ presets: null, domains: null, themes: null, storageMb: null },
  ...{ customCss: true, ownFonts: true, ownSender: true },
};

/** Empty is no limit. What is no number stays text, for the schema to refuse. */
function readLimit(typed: unknown): unknown {
  const text = String(typed ?? "").trim();
  if (text === "") return null;
  return /^(\d+|\d{1,3}([, ]\d{3})+)$/.test(text) ? Number(text.replace(/\D/g, "")) : text;
}

function valuesOf(plan?: Plan): NewPlan {
  if (!plan) return { ...UNLIMITED, name: "", slug: "", upgradeUrl: "" };
  const { name, presets, domains, themes, storageMb, customCss, ownFonts, ownSender } = plan;
  const upgradeUrl = plan.upgradeUrl?.replace(/%7B(slug|externalId)%7D/g, "{$1}") ?? "";
  return { name, presets, domains, themes, storageMb, customCss, ownFonts, ownSender, upgradeUrl };
}

export function PlanForm({ plan, choices, action, onDone }: PlanFormProps): ReactElement {
  const defaultValues = valuesOf(plan);
  const form = useActionForm({ schema: newPlanSchema, defaultValues, action, onDone });
  const [name, presets] = form.watch(["name", "presets"]);
  const limit = (
    key: "domains" | "themes" | "storageMb",
    label: string,
    most: number,
  ): ReactElement => (
    <TextField
      label={label}
      inputMode="numeric"
      autoComplete="off"
      hint={`Empty allows ${most.toLocaleString("en")}.`}
      error={form.formState.errors[key]?.message}
      {...form.register(key, { setValueAs: readLimit })}
    />
  );
  return (
    <DialogForm form={form} submitLabel={plan ? "Save plan" : "Create plan"}>
      <div className="grid gap-4 sm:grid-cols-2">
        <TextField
          label="Name"
          hint="Partners see it."
          autoComplete="off"
          {...form.field("name")}
        />
        <TextField
          label="Slug"
          hint="What the API calls it. It never changes."
          placeholder={slugify(name)}
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
          {...(plan ? { readOnly: true, value: plan.slug } : form.field("slug"))}
        />
      </div>
      <div className="grid grid-cols-3 gap-4">
        {limit("domains", "Domains", MAX_DOMAINS)}
        {limit("themes", "Themes", MAX_THEMES)}
        {limit("storageMb", "Storage, MB", choices.storageMb)}
      </div>
      <div className="grid items-start gap-4 border-t pt-4 sm:grid-cols-3">
        {(Object.keys(FEATURE_LABELS) as Feature[]).map((feature) => (
          <CheckField
            key={feature}
            label={FEATURE_LABELS[feature]}
            hint={FEATURE_HINTS[feature]}
            {...form.register(feature)}
          />
        ))}
      </div>
      <PresetChoice
        presets={choices.presets}
        offered={presets ?? null}
        error={form.formState.errors.presets?.message}
        onChange={(offered) => form.setValue("presets", offered)}
      />
      <TextField
        label="Upgrade link"
        hint="A web or email address, shown beside whatever is locked. {slug} and {externalId} become the partner’s."
        placeholder="https://example.com/billing?customer={externalId}"
        inputMode="url"
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        {...form.field("upgradeUrl")}
      />
    </DialogForm>
  );
}

function PresetChoice(props: {
  presets: PlanChoices["presets"];
  offered: string[] | null;
  error?: string;
  onChange: (offered: string[] | null) => void;
}): ReactElement {
  const { presets, offered, error, onChange } = props;
  const current = presets.filter(({ archived }) => !archived).map(({ slug }) => slug);
  return (
    <div role="group" aria-label="Presets" className="flex flex-col gap-3 border-y py-4">
      <CheckField
        label="All presets"
        hint="Later ones too. Untick it to choose; the rest are then shown as locked."
        checked={!offered}
        onChange={({ target }) => onChange(target.checked ? null : current)}
      />
      {offered && (
        <div className="grid grid-cols-2 gap-x-4 gap-y-1 wrap-anywhere sm:grid-cols-3 [&_label]:font-normal">
          {presets.map(({ slug, name, archived }) => (
            <CheckField
              key={slug}
              label={archived ? `${name} (archived)` : name}
              checked={offered.includes(slug)}
              onChange={({ target }) =>
                onChange(target.checked ? [...offered, slug] : offered.filter((it) => it !== slug))
              }
            />
          ))}
        </div>
      )}
      {error && (
        <p role="alert" className="text-xs text-error">
          {error}
        </p>
      )}
    </div>
  );
}
