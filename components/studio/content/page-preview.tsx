import "./page-preview.css";
import { memo, type ReactElement } from "react";
import { Article } from "@/components/portal/article";
import { languageAttributes } from "@/lib/i18n/language";
import { type Desk, filesOf } from "./desk";
import type { CompiledText } from "./use-compiled-text";

interface Props extends CompiledText {
  desk: Desk;
  title: string;
  description: string;
  membersOnly: boolean;
}

/** The portal's own article, in the partner's colours. Its links lead nowhere. */
export const PagePreview = memo(function PagePreview({ desk, ...page }: Props): ReactElement {
  const isBlank = !page.title && !page.body;
  return (
    <section
      aria-label="Preview"
      data-page-preview
      {...(!isBlank && languageAttributes(desk.language))}
      className="min-h-48 grow rounded-lg border bg-background p-6 font-body text-text sm:p-8"
      onClickCapture={(event) => event.preventDefault()}
    >
      {isBlank ? (
        <p className="py-16 text-center text-sm text-text-muted">
          The page appears here as you write it.
        </p>
      ) : (
        <Article
          {...filesOf(desk)}
          language={desk.language}
          words={desk.words}
          page={{ ...page, title: page.title || "Untitled" }}
        />
      )}
    </section>
  );
});
