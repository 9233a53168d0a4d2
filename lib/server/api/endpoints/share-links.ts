import { z } from "zod";
import { shareLinkSchema } from "@/lib/schemas/themes";
import { endpoint, type EndpointGroup } from "@/lib/server/api/endpoint";
import { listOf } from "@/lib/server/api/schemas/common";
import { ShareLink } from "@/lib/server/api/schemas/themes";
import { THEME_PATH, themeOf } from "@/lib/server/api/theme-call";
import { paginateByName } from "@/lib/server/infra/paginate";
import {
  createShareLink,
  listShareLinks,
  revokeShareLink,
} from "@/lib/server/previews/share-links";
import { apiListQuery } from "@/lib/validation/listing";

export const SHARE_LINKS: EndpointGroup = {
  name: "Share links",
  description: "A share link shows a theme's draft to whoever has it, with no sign-in.",
  endpoints: [
    endpoint({
      id: "listShareLinks",
      method: "GET",
      path: `${THEME_PATH}/share-links`,
      summary: "List share links",
      description: "Those in force, oldest first, without their addresses.",
      access: "read",
      query: apiListQuery(z.regexes.uuid()),
      answer: listOf(ShareLink),
      run: async (call) =>
        paginateByName(await listShareLinks(call.actor, themeOf(call)), call.query, ({ id }) => id),
    }),
    endpoint({
      id: "createShareLink",
      method: "POST",
      path: `${THEME_PATH}/share-links`,
      summary: "Share the draft",
      access: "write",
      body: shareLinkSchema,
      status: 201,
      answer: ShareLink.extend({ url: z.string().describe("It cannot be read again.") }),
      refusals: { 409: "The theme has as many links as it may." },
      run: (call) => createShareLink(call.actor, themeOf(call), call.body),
    }),
    endpoint({
      id: "revokeShareLink",
      method: "DELETE",
      path: `${THEME_PATH}/share-links/{link}`,
      summary: "Revoke a share link",
      access: "write",
      run: (call) => revokeShareLink(call.actor, themeOf(call), call.params.link),
    }),
  ],
};
