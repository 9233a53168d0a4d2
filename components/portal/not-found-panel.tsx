import type { ReactElement } from "react";
import { translator } from "@/lib/i18n/translator";
import { href } from "@/lib/portal/links";
import type { Portal } from "@/lib/portal/portal";

export function NotFoundPanel({ portal }: { portal: Portal }): ReactElement {
  const t = translator(portal);
  return (
    <div data-part="panel">
      <span data-part="badge">404</span>
      <h1>{t("notFoundHeading")}</h1>
      <p>{t("notFoundText")}</p>
      <a data-part="button" href={href(portal, "/")}>
        {t("backHome")}
      </a>
    </div>
  );
}
