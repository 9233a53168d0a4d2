import { LABEL } from "@/lib/routing/slug";
import { newThemeSchema, themeNameSchema } from "@/lib/schemas/themes";
import { endpoint, type EndpointGroup } from "@/lib/server/api/endpoint";
import { listOf } from "@/lib/server/api/schemas/common";
import { Theme } from "@/lib/server/api/schemas/themes";
import { THEME_PATH, themeOf } from "@/lib/server/api/theme-call";
import { paginateByName } from "@/lib/server/infra/paginate";
import { createTheme } from "@/lib/server/themes/create-theme";
import { deleteTheme } from "@/lib/server/themes/delete-theme";
import { getTheme } from "@/lib/server/themes/get-theme";
import { listThemes } from "@/lib/server/themes/list-themes";
import { renameTheme } from "@/lib/server/themes/rename-theme";
import { apiListQuery } from "@/lib/validation/listing";

export const THEMES: EndpointGroup = {
  name: "Themes",
  description:
    "Every partner has a theme named `default`, and may keep more for its domains to choose.",
  endpoints: [
    endpoint({
      id: "listThemes",
      method: "GET",
      path: "/partners/{slug}/themes",
      summary: "List themes",
      access: "read",
      query: apiListQuery(LABEL),
      answer: listOf(Theme),
      run: async ({ actor, params, query }) =>
        paginateByName(await listThemes(actor, params.slug), query, ({ name }) => name),
    }),
    endpoint({
      id: "createTheme",
      method: "POST",
      path: "/partners/{slug}/themes",
      summary: "Create a theme",
      description: "The name is part of URLs, so “Spring Sale” becomes `spring-sale`.",
      access: "write",
      body: newThemeSchema,
      status: 201,
      answer: Theme,
      refusals: { 409: "The name is taken, or the partner has as many themes as it may." },
      run: ({ actor, params, body }) => createTheme(actor, params.slug, body),
    }),
    endpoint({
      id: "getTheme",
      method: "GET",
      path: THEME_PATH,
      summary: "Get a theme",
      access: "read",
      answer: Theme,
      run: (call) => getTheme(call.actor, themeOf(call)),
    }),
    endpoint({
      id: "renameTheme",
      method: "PATCH",
      path: THEME_PATH,
      summary: "Rename a theme",
      access: "write",
      body: themeNameSchema.strict(),
      answer: Theme,
      refusals: { 409: "The name is taken, or this is the default theme." },
      async run(call) {
        const { name } = await renameTheme(call.actor, themeOf(call), call.body);
        return getTheme(call.actor, { ...themeOf(call), theme: name });
      },
    }),
    endpoint({
      id: "deleteTheme",
      method: "DELETE",
      path: THEME_PATH,
      summary: "Delete a theme",
      description: "Its versions go with it.",
      access: "write",
      refusals: { 409: "This is the default theme, or a domain serves it." },
      run: (call) => deleteTheme(call.actor, themeOf(call)),
    }),
  ],
};
