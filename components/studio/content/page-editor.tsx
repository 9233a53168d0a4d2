"use client";

import clsx from "clsx";
import { ArrowLeft, ArrowUpRight } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";
import { Button, buttonClass } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { canonicalUrl } from "@/lib/portal/links";
import type { CompiledPage, Portal } from "@/lib/portal/portal";
import type { Desk } from "./desk";
import { KeptNotice, SaveStatus } from "./kept-notice";
import { PageFields } from "./page-fields";
import { PagePreview } from "./page-preview";
import { useCompiledText } from "./use-compiled-text";
import { type SavePage, usePageForm } from "./use-page-form";

interface Props extends Pick<Portal, "canonical"> {
  desk: Desk;
  /** Absent for a new one. */
  page?: CompiledPage;
  save: SavePage;
}

export function PageEditor({ desk, page, canonical, save }: Props): ReactElement {
  const { form, kept, saved } = usePageForm(desk, page, save);
  const [title, description = "", body = "", membersOnly = false] = form.watch([
    "title",
    "description",
    "body",
    "membersOnly",
  ]);
  const shown = useCompiledText(body, page);
  return (
    <main className="mx-auto w-full max-w-7xl px-4 py-6 sm:px-6">
      <form {...form.formProps} className="flex flex-col gap-6">
        <div className="flex flex-wrap items-center gap-x-4 gap-y-3">
          <div className="flex min-w-0 grow basis-56 items-center gap-2">
            <Link
              href={`/partners/${desk.partner}/content`}
              prefetch={false}
              aria-label="Back to content"
              className={buttonClass({ variant: "ghost", size: "icon" })}
            >
              <ArrowLeft />
            </Link>
            <h1 className="truncate text-2xl font-semibold tracking-tight">
              {saved?.title ?? "New page"}
            </h1>
          </div>
          <div className="ml-auto flex flex-wrap items-center justify-end gap-3">
            <SaveStatus isDirty={form.formState.isDirty} hasSaved={saved !== undefined} />
            {saved && (
              <a
                href={canonicalUrl({ canonical }, `/${saved.slug}`)}
                target="_blank"
                className={buttonClass()}
              >
                View <ArrowUpRight />
              </a>
            )}
            {desk.canEdit && <Button {...form.submitProps}>Save page</Button>}
          </div>
        </div>
        <Notice tone="warning">
          {page?.compiled.fault && `Visitors see this page as plain text. ${page.compiled.fault}`}
        </Notice>
        <KeptNotice {...kept} />
        <Notice tone="error">{form.error}</Notice>
        <div className={clsx("grid gap-8", desk.canEdit && "lg:grid-cols-2")}>
          {desk.canEdit && (
            <PageFields partner={desk.partner} form={form} savedSlug={saved?.slug} />
          )}
          <div className="flex min-w-0 flex-col gap-4">
            <Notice tone="warning">{shown.body !== page?.body && shown.compiled.fault}</Notice>
            <PagePreview
              {...{ desk, title, description, membersOnly }}
              body={shown.body}
              compiled={shown.compiled}
            />
          </div>
        </div>
      </form>
    </main>
  );
}
