import type { Desk } from "@/components/studio/content/desk";
import type { Portal } from "@/lib/portal/portal";
import { DEFAULT_THEME } from "@/lib/routing/site";
import { requirePartner, roleAllows } from "@/lib/server/auth/access";
import { getContent } from "@/lib/server/content/get-content";
import { draftPortal } from "@/lib/server/previews/draft-portal";
import { loadAsUser } from "@/lib/server/web/page";

export interface DeskProps<Params = object> {
  params: Promise<Params & { partner: string }>;
  searchParams: Promise<{ theme?: string | string[] }>;
}

export async function loadDesk(
  props: DeskProps,
): Promise<{ desk: Desk; draft: Portal; revision: number }> {
  const [params, query] = await Promise.all([props.params, props.searchParams]);
  const theme = typeof query.theme === "string" ? query.theme : DEFAULT_THEME;
  return loadAsUser(async (actor) => {
    const { id, slug, role, revision } = await requirePartner(actor, params.partner, "viewer");
    const [draft, content] = await Promise.all([
      draftPortal(actor, { partner: slug, theme }),
      getContent(actor, slug),
    ]);
    const { settings, tokens, customCss } = draft;
    const desk = {
      partner: slug,
      theme,
      canEdit: roleAllows(role, "editor"),
      draftsKey: `unsaved ${actor.id} ${id}`,
      look: { settings, tokens, customCss },
      content,
    };
    return { desk, draft, revision };
  });
}
