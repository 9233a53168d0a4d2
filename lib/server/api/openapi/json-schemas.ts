import { z } from "zod";
import { ColorRole, ContrastFailure, Problem } from "@/lib/server/api/schemas/common";
import * as content from "@/lib/server/api/schemas/content";
import * as partners from "@/lib/server/api/schemas/partners";
import * as people from "@/lib/server/api/schemas/people";
import * as plans from "@/lib/server/api/schemas/plans";
import * as themes from "@/lib/server/api/schemas/themes";
import * as usage from "@/lib/server/api/schemas/usage";
import { settingsSchema } from "@/lib/theme/document";
import type { Schema } from "./types";

/** Schemas that become components under their exported names, and so types in a generated client. */
const NAMED: Record<string, z.ZodType> = {
  ...partners,
  ...themes,
  ...content,
  ...people,
  ...plans,
  ...usage,
  ColorRole,
  ContrastFailure,
  Problem,
};

const UNNAMED = "unnamed";

function referenceTo(id: string): string {
  return `#/components/schemas/${id}`;
}

function convert(
  schemas: Record<string, z.ZodType>,
  adjust?: (schema: Schema) => void,
): Record<string, Schema> {
  const registry = z.registry<{ id: string }>();
  for (const [id, schema] of Object.entries(schemas)) registry.add(schema, { id });
  const converted = z.toJSONSchema(registry, {
    io: "input",
    uri: referenceTo,
    override({ jsonSchema }) {
      // A format says the same as zod's long pattern for it.
      if (jsonSchema.format) delete jsonSchema.pattern;
      if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
      if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
      adjust?.(jsonSchema);
    },
  });
  const entries = Object.entries(converted.schemas);
  return Object.fromEntries(entries.map(([id, { $id, $schema, ...schema }]) => [id, schema]));
}

/** A schema as JSON Schema, in which the named ones are references. */
export function jsonSchemaOf(schema: z.ZodType): Schema {
  const name = Object.keys(NAMED).find((id) => NAMED[id] === schema);
  return name
    ? { $ref: referenceTo(name) }
    : (convert({ ...NAMED, [UNNAMED]: schema })[UNNAMED] ?? {});
}

/** openapi-typescript takes a component's field that has a `default` for a required one. */
function describeDefault(schema: Schema): void {
  const { default: value, description } = schema;
  delete schema.default;
  if (["string", "number", "boolean"].includes(typeof value) && value !== "") {
    schema.description = `${description ?? ""} The default is \`${value}\`.`.trim();
  }
}

/** In a merge patch any field may be null, and one that is left out keeps its value. */
function asPatch(schema: Schema): Schema {
  const { properties, additionalProperties: values } = schema;
  if (typeof values === "object") return { ...schema, additionalProperties: orNull(values) };
  if (!properties) return schema;
  const fields = Object.entries(properties).map(([name, field]) => [name, orNull(field as Schema)]);
  return { ...schema, properties: Object.fromEntries(fields) };
}

function orNull(field: Schema): Schema {
  const { description, ...patch } = asPatch(field);
  return { description, anyOf: [patch, { type: "null" }] };
}

export function namedSchemas(): Record<string, Schema> {
  // It has the document's fields together with their defaults and descriptions.
  const { settings = {} } = convert({ settings: settingsSchema }, describeDefault);
  return {
    ...convert(NAMED),
    ThemeDocument: {
      ...settings,
      description: "What a partner chose. Defaults fill whatever is left out.",
    },
    ThemePatch: {
      ...asPatch(settings),
      description: "A JSON merge patch (RFC 7396) of a `ThemeDocument`.",
    },
  };
}
