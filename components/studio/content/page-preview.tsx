import "./page-preview.css";
import { memo, type ReactElement } from "react";
import { Article } from "@/components/portal/article";
import { markdown } from "@/lib/validation/markdown";
import { type Desk, filesOf } from "./desk";

interface Props {
  desk: Desk;
  title: string;
  description: string;
  body: string;
  membersOnly: boolean;
}

/** The portal's own article, in the partner's colours. Its links lead nowhere. */
export const PagePreview = memo(function PagePreview({ desk, ...page }: Props): ReactElement {
  const { data: body, error } = markdown.safeParse(page.body);
  const isBlank = !page.title && !page.body;
  return (
    <section
      aria-label="Preview"
      data-page-preview
      className="min-h-48 min-w-0 rounded-lg border bg-background p-6 font-body text-text sm:p-8"
      onClickCapture={(event) => event.preventDefault()}
    >
      {body === undefined || isBlank ? (
        <p className="py-16 text-center text-sm text-text-muted">
          {error?.issues[0]?.message ?? "The page appears here as you write it."}
        </p>
      ) : (
        <Article {...filesOf(desk)} page={{ ...page, body, title: page.title || "Untitled" }} />
      )}
    </section>
  );
});
