import { useRouter } from "next/navigation";
import { useState } from "react";
import { contentUrl } from "@/components/studio/preview/fields";
import { type ActionForm, useActionForm } from "@/components/ui/use-action-form";
import type { CompiledPage, MarkdownPage } from "@/lib/portal/portal";
import { type PageInput, pageSchema } from "@/lib/schemas/content";
import type { ActionResult } from "@/lib/validation/action-result";
import type { Desk } from "./desk";
import { type KeptText, useKeptText } from "./use-kept-text";

export type SavePage = (
  partner: string,
  saved: { slug: string; updatedAt?: Date } | null,
  page: PageInput,
) => Promise<ActionResult<MarkdownPage>>;

interface PageForm {
  form: ActionForm<PageInput>;
  kept: KeptText<PageInput>;
  /** The page as it was last stored. */
  saved?: MarkdownPage;
}

const BLANK: PageInput = {
  title: "",
  slug: "",
  description: "",
  body: "",
  published: true,
  inMenu: true,
  inFooter: false,
  membersOnly: false,
  mode: null,
  modeForced: false,
};

function valuesOf({
  updatedAt,
  formerSlugs,
  compiled,
  ...values
}: MarkdownPage & Partial<CompiledPage>): PageInput {
  return values;
}

export function usePageForm(desk: Desk, page: MarkdownPage | undefined, save: SavePage): PageForm {
  const router = useRouter();
  const [saved, setSaved] = useState(page);
  const [wasWarned, setWasWarned] = useState(false);
  const initial = page ? valuesOf(page) : BLANK;

  async function action(values: PageInput): Promise<ActionResult<MarkdownPage>> {
    const target = saved && {
      slug: saved.slug,
      updatedAt: wasWarned ? undefined : saved.updatedAt,
    };
    const result = await save(desk.partner, target ?? null, values);
    if ("value" in result) {
      kept.settle(values, valuesOf(result.value));
      setSaved(result.value);
      setWasWarned(false);
      return result;
    }
    const { refusal } = result;
    if (refusal.code === "stale") {
      setWasWarned(true);
      return {
        refusal: { ...refusal, message: `${refusal.message} Save again to replace theirs.` },
      };
    }
    if (refusal.code !== "not_found" || !saved) return result;
    setSaved(undefined);
    return { refusal: { ...refusal, message: `${refusal.message} Save again to add it anew.` } };
  }

  const form = useActionForm<PageInput, MarkdownPage>({
    schema: pageSchema,
    defaultValues: initial,
    action,
    onDone: ({ slug }) => {
      if (slug !== page?.slug) router.replace(contentUrl(desk, `/pages/${slug}`));
      router.refresh();
    },
  });
  const kept = useKeptText(form, `${desk.draftsKey} page ${saved?.slug ?? ""}`, initial);
  return { form, kept, saved };
}
