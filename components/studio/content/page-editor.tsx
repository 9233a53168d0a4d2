"use client";

import { ArrowLeft, ArrowUpRight } from "lucide-react";
import Link from "next/link";
import { type ReactElement, useId, useMemo } from "react";
import { contentUrl } from "@/components/studio/preview/fields";
import { Button, buttonClass } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { canonicalUrl } from "@/lib/portal/links";
import type { CompiledPage, Portal } from "@/lib/portal/portal";
import { ContentWorkbench } from "./content-workbench";
import type { Desk } from "./desk";
import { KeptNotice, SaveStatus } from "./kept-notice";
import { PageFields } from "./page-fields";
import { useCompiledText } from "./use-compiled-text";
import { type SavePage, usePageForm } from "./use-page-form";

interface Props extends Pick<Portal, "canonical"> {
  desk: Desk;
  /** Absent for a new one. */
  page?: CompiledPage;
  save: SavePage;
}

/** A new page's address in the preview, which no saved page can have. */
const UNSAVED = "-";

export function PageEditor({ desk, page, canonical, save }: Props): ReactElement {
  const { form, kept, saved } = usePageForm(desk, page, save);
  const formId = useId();
  const { title, description = "", body = "", mode, modeForced = false, ...flags } = form.watch();
  const { inMenu = true, inFooter = false, membersOnly = false } = flags;
  const shown = useCompiledText(body, page);
  const slug = page?.slug ?? UNSAVED;

  // As it will be once it is published, with its place in the menu and the footer.
  const preview = useMemo(() => {
    const own = {
      slug,
      title: title || "Untitled",
      published: true,
      inMenu,
      inFooter,
      membersOnly,
    };
    const pages = desk.content.pages.map((each) => (each.slug === slug ? own : each));
    if (!pages.includes(own)) pages.push(own);
    return {
      content: { ...desk.content, pages: pages.filter(({ published }) => published) },
      article: { ...own, description, modeForced, body: shown.body, compiled: shown.compiled },
    };
  }, [desk, slug, title, description, shown, inMenu, inFooter, membersOnly, modeForced]);

  function open(field: string): string | undefined {
    if (field === `pages.${slug}`) return "page.title";
    return field.startsWith("page.") ? field : undefined;
  }

  return (
    <ContentWorkbench
      {...{ desk, open }}
      {...preview}
      pageMode={mode}
      toolbar={
        <>
          <div className="flex min-w-0 grow basis-56 items-center gap-2 max-sm:basis-full">
            <Link
              href={contentUrl(desk)}
              prefetch={false}
              aria-label="Back to content"
              className={`${buttonClass({ variant: "ghost", size: "icon" })} -ml-2`}
            >
              <ArrowLeft />
            </Link>
            <h1 className="truncate font-semibold tracking-tight">{saved?.title ?? "New page"}</h1>
            <div className="ml-1 shrink-0 max-sm:ml-auto">
              <SaveStatus
                isDirty={form.formState.isDirty}
                hasSaved={saved !== undefined}
                isLive={saved?.published}
              />
            </div>
          </div>
          <div className="ml-auto flex gap-2 max-lg:order-last">
            {saved?.published && (
              <a
                href={canonicalUrl({ canonical }, `/${saved.slug}`)}
                target="_blank"
                className={buttonClass({ size: "sm" })}
              >
                View <ArrowUpRight />
              </a>
            )}
            {desk.canEdit && (
              <Button {...form.submitProps} size="sm" form={formId}>
                Save page
              </Button>
            )}
          </div>
        </>
      }
    >
      <form {...form.formProps} id={formId} className="flex grow flex-col gap-4">
        <Notice tone="warning">
          {page?.compiled.fault && `Visitors see this page as plain text. ${page.compiled.fault}`}
        </Notice>
        <KeptNotice {...kept} />
        <Notice tone="error">{form.error}</Notice>
        <Notice tone="warning">{shown.body !== page?.body && shown.compiled.fault}</Notice>
        <PageFields {...{ desk, form, saved }} />
      </form>
    </ContentWorkbench>
  );
}
