import { z } from "zod";
import { ColorRole, ContrastFailure, Problem } from "@/lib/server/api/schemas/common";
import * as partners from "@/lib/server/api/schemas/partners";
import * as themes from "@/lib/server/api/schemas/themes";
import { settingsSchema } from "@/lib/theme/document";
import type { Schema } from "./types";

/** Schemas that become components under their exported names, and so types in a generated client. */
const NAMED: Record<string, z.ZodType> = {
  ...partners,
  ...themes,
  ColorRole,
  ContrastFailure,
  Problem,
};

const UNNAMED = "unnamed";

function referenceTo(id: string): string {
  return `#/components/schemas/${id}`;
}

function convert(schemas: Record<string, z.ZodType>): Record<string, Schema> {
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

/** In a merge patch any field may be null, and one that is left out keeps its value. */
function asPatch({ default: _, properties, ...schema }: Schema): Schema {
  if (!properties) return schema;
  const fields = Object.entries(properties).map(([name, field]) => {
    const { description, ...patch } = asPatch(field as Schema);
    return [name, { description, anyOf: [patch, { type: "null" }] }];
  });
  return { ...schema, properties: Object.fromEntries(fields) };
}

export function namedSchemas(): Record<string, Schema> {
  // It has the document's fields together with their defaults and descriptions.
  const { settings = {} } = convert({ settings: settingsSchema });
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
