import { z } from "zod";
import { scheduleSchema } from "@/lib/schemas/themes";
import { endpoint, type EndpointGroup } from "@/lib/server/api/endpoint";
import { listOf } from "@/lib/server/api/schemas/common";
import { Publication, Schedule, Version } from "@/lib/server/api/schemas/themes";
import { expectedRevision, THEME_PATH, themeOf } from "@/lib/server/api/theme-call";
import { publishTheme } from "@/lib/server/themes/publish-theme";
import { restoreVersion } from "@/lib/server/themes/restore-version";
import { cancelSchedule, getSchedule, schedulePublish } from "@/lib/server/themes/schedule-publish";
import { getVersion, listVersions } from "@/lib/server/themes/versions";
import { apiListQuery } from "@/lib/validation/listing";

export const VERSIONS: EndpointGroup = {
  name: "Versions",
  description: "Publishing makes a numbered version that never changes. The newest is live.",
  endpoints: [
    endpoint({
      id: "publishTheme",
      method: "POST",
      path: `${THEME_PATH}/publish`,
      summary: "Publish the draft",
      description: "Visitors see it from their next request.",
      access: "write",
      headers: ["If-Match"],
      answer: Publication,
      refusals: { 422: "Some colours are too hard to read; `failures` lists the pairs." },
      run: (call) => publishTheme(call.actor, themeOf(call), expectedRevision(call)),
    }),
    endpoint({
      id: "listVersions",
      method: "GET",
      path: `${THEME_PATH}/versions`,
      summary: "List versions",
      description: "Newest first.",
      access: "read",
      query: apiListQuery(/^\d{1,9}$/),
      answer: listOf(Publication),
      run: (call) => listVersions(call.actor, themeOf(call), call.query),
    }),
    endpoint({
      id: "getVersion",
      method: "GET",
      path: `${THEME_PATH}/versions/{n}`,
      summary: "Get a version",
      description: "Version 0 is the look that the theme started with.",
      access: "read",
      answer: Version,
      run: (call) => getVersion(call.actor, themeOf(call), call.params.n),
    }),
    endpoint({
      id: "restoreVersion",
      method: "POST",
      path: `${THEME_PATH}/versions/{n}/restore`,
      summary: "Restore a version",
      description:
        "Publishes it again as a new version. The draft follows, unless it holds unpublished edits.",
      access: "write",
      query: z.object({
        cancelSchedule: z
          .enum(["true", "false"], "Give true or false.")
          .optional()
          .describe("Also cancels any scheduled publish, which would replace this version later."),
      }),
      answer: Publication,
      run: (call) =>
        restoreVersion(call.actor, themeOf(call), call.params.n, {
          cancelSchedule: call.query.cancelSchedule === "true",
        }),
    }),
    endpoint({
      id: "schedulePublish",
      method: "PUT",
      path: `${THEME_PATH}/schedule`,
      summary: "Schedule the draft",
      description:
        "The draft as it is now is published at a time within a year. It replaces an earlier schedule.",
      access: "write",
      headers: ["If-Match"],
      body: scheduleSchema,
      answer: Schedule,
      run: (call) => schedulePublish(call.actor, themeOf(call), call.body, expectedRevision(call)),
    }),
    endpoint({
      id: "getSchedule",
      method: "GET",
      path: `${THEME_PATH}/schedule`,
      summary: "Get the schedule",
      description: "Null when nothing is scheduled.",
      access: "read",
      answer: Schedule.nullable(),
      run: (call) => getSchedule(call.actor, themeOf(call)),
    }),
    endpoint({
      id: "cancelSchedule",
      method: "DELETE",
      path: `${THEME_PATH}/schedule`,
      summary: "Cancel the schedule",
      access: "write",
      refusals: { 409: "Nothing is scheduled." },
      run: (call) => cancelSchedule(call.actor, themeOf(call)),
    }),
  ],
};
