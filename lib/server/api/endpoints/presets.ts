import { LABEL } from "@/lib/routing/slug";
import { newPresetSchema, presetChangeSchema } from "@/lib/schemas/presets";
import { endpoint, type EndpointGroup } from "@/lib/server/api/endpoint";
import { listOf } from "@/lib/server/api/schemas/common";
import { Preset } from "@/lib/server/api/schemas/themes";
import { paginateByName } from "@/lib/server/infra/paginate";
import { createPreset } from "@/lib/server/presets/create-preset";
import { deletePreset } from "@/lib/server/presets/delete-preset";
import { getPreset, listPresets } from "@/lib/server/presets/find-presets";
import { updatePreset } from "@/lib/server/presets/update-preset";
import { apiListQuery } from "@/lib/validation/listing";

export const PRESETS: EndpointGroup = {
  name: "Presets",
  description:
    "Styles that any partner can start from. Applying one copies it, so a change here repaints no portal.",
  endpoints: [
    endpoint({
      id: "listPresets",
      method: "GET",
      path: "/presets",
      summary: "List presets",
      description: "A partner's key sees those that its plan offers.",
      access: "read",
      query: apiListQuery(LABEL),
      answer: listOf(Preset),
      run: async ({ actor, query }) =>
        paginateByName(await listPresets(actor), query, ({ slug }) => slug),
    }),
    endpoint({
      id: "createPreset",
      method: "POST",
      path: "/presets",
      summary: "Create a preset",
      description: "From a document, another preset, a partner's theme, or the defaults.",
      access: "admin",
      body: newPresetSchema,
      status: 201,
      answer: Preset,
      refusals: {
        404: "There is no such source.",
        409: "There are as many presets as there may be.",
      },
      run: ({ actor, body }) => createPreset(actor, body),
    }),
    endpoint({
      id: "getPreset",
      method: "GET",
      path: "/presets/{preset}",
      summary: "Get a preset",
      access: "read",
      answer: Preset,
      refusals: { 403: "The plan of this key's partner does not offer it." },
      run: ({ actor, params }) => getPreset(actor, params.preset),
    }),
    endpoint({
      id: "updatePreset",
      method: "PATCH",
      path: "/presets/{preset}",
      summary: "Change a preset",
      access: "admin",
      body: presetChangeSchema,
      answer: Preset,
      refusals: { 409: "The preset for new partners cannot be archived." },
      run: ({ actor, params, body }) => updatePreset(actor, params.preset, body),
    }),
    endpoint({
      id: "deletePreset",
      method: "DELETE",
      path: "/presets/{preset}",
      summary: "Delete a preset",
      access: "admin",
      refusals: { 409: "New partners start from it." },
      run: ({ actor, params }) => deletePreset(actor, params.preset),
    }),
  ],
};
