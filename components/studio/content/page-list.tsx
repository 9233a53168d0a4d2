import { FileText, Pencil, Plus } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";
import { contentUrl } from "@/components/studio/preview/fields";
import { buttonClass } from "@/components/ui/button";
import { EmptyState, Row, Rows, Section } from "@/components/ui/layout";
import { Badge, Notice } from "@/components/ui/notice";
import { useTask } from "@/components/ui/use-task";
import type { PageSummary } from "@/lib/portal/portal";
import { type ActionResult, unwrap } from "@/lib/validation/action-result";
import type { Desk } from "./desk";
import { RowTools } from "./row-tools";

interface Props {
  desk: Desk;
  /** The addresses of those whose text could not be compiled. */
  plainPages: string[];
  move: (partner: string, slug: string, position: number) => Promise<ActionResult>;
  remove: (partner: string, slug: string) => Promise<ActionResult>;
}

export function PageList({ desk, plainPages, move, remove }: Props): ReactElement {
  const moving = useTask();
  const { pages } = desk.content;
  return (
    <Section
      title="Pages"
      description="The menu and the footer list them in this order."
      actions={
        desk.canEdit && (
          <Link
            href={contentUrl(desk, "/new-page")}
            prefetch={false}
            className={buttonClass({ size: "sm" })}
          >
            <Plus /> New page
          </Link>
        )
      }
    >
      <Notice tone="error">{moving.error}</Notice>
      {pages.length === 0 ? (
        <EmptyState
          icon={FileText}
          title="No pages yet"
          description="Opening hours, a guide or a price list, for everyone or for members alone."
        />
      ) : (
        <Rows>
          {pages.map((page, index) => {
            const { slug, title } = page;
            const editor = { href: contentUrl(desk, `/pages/${slug}`), prefetch: false };
            return (
              <Row key={slug} className="flex-wrap">
                <div className="min-w-0 grow basis-32">
                  <Link
                    {...editor}
                    className="block w-fit max-w-full truncate py-0.5 font-medium hover:underline"
                  >
                    {title}
                  </Link>
                  <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
                    <p className="truncate text-text-muted">/{slug}</p>
                    {plainPages.includes(slug) && <Badge tone="warning">Shown as plain text</Badge>}
                    <Placement {...page} />
                    {page.membersOnly && <Badge>Members only</Badge>}
                  </div>
                </div>
                {desk.canEdit && (
                  <RowTools
                    title={title}
                    index={index}
                    count={pages.length}
                    move={(to) => moving.run(() => unwrap(move(desk.partner, slug, to)))}
                    remove={() => remove(desk.partner, slug)}
                    loss={`Its text is lost, and links to /${slug} stop working.`}
                  >
                    <Link
                      {...editor}
                      aria-label={`Edit ${title}`}
                      title="Edit"
                      className={buttonClass({ variant: "ghost", size: "icon" })}
                    >
                      <Pencil />
                    </Link>
                  </RowTools>
                )}
              </Row>
            );
          })}
        </Rows>
      )}
    </Section>
  );
}

/** Says nothing of the usual case, a published page in the menu. */
function Placement({ published, inMenu, inFooter }: PageSummary): ReactElement | null {
  if (!published) return <Badge tone="warning">Unpublished</Badge>;
  if (inFooter) return <Badge>{inMenu ? "Menu and footer" : "Footer only"}</Badge>;
  return inMenu ? null : <Badge>Not in the menu</Badge>;
}
