import { z } from "zod";
import { studioNameSchema } from "@/lib/schemas/studio";
import { endpoint, type EndpointGroup } from "@/lib/server/api/endpoint";
import { studioUrl } from "@/lib/server/auth/studio-url";
import { removeStudioLogo, setStudioLogo } from "@/lib/server/studio/change-logo";
import { getStudio } from "@/lib/server/studio/get-studio";
import { renameStudio } from "@/lib/server/studio/rename-studio";
import { UPLOAD_LIMIT } from "@/lib/validation/uploads";

const Studio = z.object({ name: z.string(), logoUrl: z.string().nullable() });

async function describeStudio(): Promise<z.output<typeof Studio>> {
  const { name, logo } = await getStudio();
  return { name, logoUrl: logo ? studioUrl(logo.light) : null };
}

export const STUDIO: EndpointGroup = {
  name: "Studio",
  description: "The name and logo on the studio's pages, icons and mail.",
  endpoints: [
    endpoint({
      id: "getStudio",
      method: "GET",
      path: "/studio",
      summary: "Get the studio's name and logo",
      access: "read",
      answer: Studio,
      run: describeStudio,
    }),
    endpoint({
      id: "renameStudio",
      method: "PATCH",
      path: "/studio",
      summary: "Name the studio",
      access: "admin",
      body: studioNameSchema,
      answer: Studio,
      run: ({ actor, body }) => renameStudio(actor, body).then(describeStudio),
    }),
    endpoint({
      id: "uploadStudioLogo",
      method: "POST",
      path: "/studio/logo",
      summary: "Upload the studio's logo",
      description: "A version for dark mode, icons and a logo for mail are made from it.",
      access: "admin",
      body: { maxBytes: UPLOAD_LIMIT },
      answer: Studio,
      run: ({ actor, body }) => setStudioLogo(actor, body).then(describeStudio),
    }),
    endpoint({
      id: "removeStudioLogo",
      method: "DELETE",
      path: "/studio/logo",
      summary: "Remove the studio's logo",
      access: "admin",
      run: ({ actor }) => removeStudioLogo(actor),
    }),
  ],
};
