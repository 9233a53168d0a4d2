import type { Metadata } from "next";
import type { ReactElement } from "react";
import { StudioLogo } from "@/components/studio/admin/studio-logo";
import { NameForm } from "@/components/studio/name-form";
import { Card, Page, Section } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { requireAdmin } from "@/lib/server/auth/actor";
import { getStudio } from "@/lib/server/studio/get-studio";
import { loadAsUser } from "@/lib/server/web/page";
import { removeStudioLogoAction, renameStudioAction } from "./actions";

export const metadata: Metadata = { title: "Studio" };

export default async function StudioPage(props: {
  searchParams: Promise<{ logo?: string }>;
}): Promise<ReactElement> {
  await loadAsUser(async (actor) => requireAdmin(actor));
  const { name, logo } = await getStudio();
  const wasRefused = (await props.searchParams).logo === "refused" && !logo;
  return (
    <Page title="Studio" description="The name and logo that your partners know you by.">
      <Card className="p-4 sm:p-6">
        <NameForm
          of="studio"
          name={name}
          hint="On the sign-in page, in the header and titles, and in the studio’s mail."
          action={renameStudioAction}
        />
      </Card>
      <Section title="Logo" description="A version for dark mode and the icons are made from it.">
        <Notice tone="warning">
          {wasRefused &&
            "Your account is ready, but that logo could not be used. Upload it here to see why."}
        </Notice>
        <StudioLogo logo={logo} remove={removeStudioLogoAction} />
      </Section>
    </Page>
  );
}
