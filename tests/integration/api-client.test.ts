import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import openapiTS, { astToString } from "openapi-typescript";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";
import { handleApiRequest } from "@/lib/server/api/handle-request";
import { openApiDocument } from "@/lib/server/api/openapi/document";
import { OPERATOR } from "@/lib/server/auth/actor";
import { createApiKey } from "@/lib/server/keys/create-api-key";
import { logoBytes } from "../support/logos";
import { removeFolder } from "../support/scratch";

// Within the project, so that the program finds openapi-fetch.
mkdirSync(".build", { recursive: true });
const folder = mkdtempSync(resolve(".build/client-"));
afterAll(() => removeFolder(folder));

const PROGRAM = `
import createClient, { type ClientOptions } from "openapi-fetch";
import type { components, paths } from "./api";

function asForm(body: { file: unknown }) {
  const form = new FormData();
  form.set("file", body.file as Blob);
  return form;
}

export async function onboard(options: ClientOptions, file: File) {
  const api = createClient<paths>(options);
  const partner = { path: { slug: "acme" } };
  const params = { path: { slug: "acme", theme: "default" } };
  const draft = "/partners/{slug}/themes/{theme}/draft";
  const partial: components["schemas"]["ThemeDocument"] = { brand: { name: "Acme" }, shape: {} };
  const answers = [
    await api.POST("/partners", { body: { slug: "acme", name: "Acme", externalId: "cus_1" } }),
    await api.PUT(draft, { params, body: partial }),
    await api.POST("/partners/{slug}/themes/{theme}/logo", {
      params,
      body: { file },
      bodySerializer: asForm,
    }),
    await api.PATCH(draft, { params, body: { seeds: { primary: "#0b7285" }, shape: null } }),
    await api.POST("/presets", { body: { name: "Calm", document: { seeds: { primary: "teal" } } } }),
    await api.POST("/partners/{slug}/pages", { params: partner, body: { title: "A", slug: "a" } }),
    await api.POST("/partners/{slug}/emails", {
      params: partner,
      body: { to: "ada@example.com", subject: "Hello", markdown: "**Hello**" },
    }),
  ];
  const { data } = await api.GET(draft, { params });
  return { statuses: answers.map(({ response }) => response.status), seed: data?.seeds?.primary };
}

// @ts-expect-error The types still refuse what the API would.
export const wrong: components["schemas"]["ThemePatch"] = { seeds: { primary: 7 } };
`;

test("a client from openapi-typescript compiles, and runs, for partial drafts and an upload", async () => {
  const [types, program] = [join(folder, "api.d.ts"), join(folder, "program.ts")];
  writeFileSync(types, astToString(await openapiTS(JSON.stringify(openApiDocument()))));
  writeFileSync(program, PROGRAM);
  const compiled = ts.createProgram([program], {
    strict: true,
    module: ts.ModuleKind.Preserve,
    lib: ["lib.es2022.d.ts", "lib.dom.d.ts"],
    types: [],
  });
  const faults = [types, program]
    .flatMap((file) => ts.getPreEmitDiagnostics(compiled, compiled.getSourceFile(file)))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
  expect(faults).toEqual([]);

  const { key } = await createApiKey(OPERATOR, { name: "Client", canWrite: true });
  const options = {
    baseUrl: "http://localhost",
    headers: { authorization: `Bearer ${key}` },
    fetch: (request: Request) =>
      handleApiRequest(request, new URL(request.url).pathname.split("/").slice(1)),
  };
  const { onboard } = await import(program);
  expect(await onboard(options, new File([logoBytes("black-only.png")], "logo.png"))).toEqual({
    statuses: [201, 200, 200, 200, 201, 201, 202],
    seed: "#0b7285",
  });
}, 120_000);
