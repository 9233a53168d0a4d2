import type { Operation } from "@/lib/server/api/openapi/types";
import { fieldsOf } from "./schema-fields";

/** The least command that makes this call, with `…` and shell variables for the reader's values. */
export function curlExample(
  method: string,
  url: string,
  { parameters, requestBody }: Operation,
): string {
  const needed = parameters.filter((parameter) => parameter.in === "query" && parameter.required);
  const query = needed.map(({ name, schema }) => `${name}=${schema.enum?.[0] ?? "…"}`).join("&");
  const target = url.replace(/\{(\w+)\}/g, (_, name: string) => `$${name.toUpperCase()}`);
  const lines = [
    `curl ${method === "GET" ? "" : `-X ${method} `}"${target}${query && `?${query}`}"`,
    `-H "Authorization: Bearer $KEY"`,
  ];
  const json = requestBody?.content["application/json"]?.schema;
  if (json) {
    const firstChoice = json.oneOf?.[0]?.required ?? [];
    const fields = fieldsOf(json).filter(
      ({ name, isRequired }) => isRequired || firstChoice.includes(name),
    );
    lines.push(`--json '{${fields.map(({ name }) => `"${name}": "…"`).join(", ") || "…"}}'`);
  } else if (requestBody) {
    lines.push("-F file=@…");
  }
  return lines.join(" \\\n  ");
}
