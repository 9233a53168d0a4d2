import type { ReactElement } from "react";
import type { Schema } from "@/lib/server/api/openapi/types";
import { Prose } from "./prose";

export interface FieldEntry {
  name: string;
  schema: Schema;
  isRequired: boolean;
  /** Where it goes, if not in the body. */
  place?: string;
}

/** What a schema holds, seen through lists and null. */
function innerOf(schema: Schema): Schema {
  const next = schema.anyOf?.[0] ?? schema.allOf?.[0] ?? schema.items;
  return typeof next === "object" ? innerOf(next as Schema) : schema;
}

export function fieldsOf(schema: Schema): FieldEntry[] {
  const { properties = {}, required = [] } = innerOf(schema);
  return Object.entries(properties).map(([name, field]) => ({
    name,
    schema: field as Schema,
    isRequired: required.includes(name),
  }));
}

export function TypeName({ schema }: { schema: Schema }): ReactElement {
  const { $ref, anyOf, items, format, type } = schema;
  if ($ref) {
    const name = $ref.split("/").at(-1);
    return (
      <a href={`#${name}`} className="text-text underline underline-offset-2">
        {name}
      </a>
    );
  }
  if (anyOf) {
    return (
      <>
        {anyOf.map((option, index) => (
          <span key={index}>
            {index > 0 && " or "}
            <TypeName schema={option as Schema} />
          </span>
        ))}
      </>
    );
  }
  if (items)
    return (
      <>
        list of <TypeName schema={items as Schema} />
      </>
    );
  if (typeof schema.additionalProperties === "object")
    return (
      <>
        map of <TypeName schema={schema.additionalProperties} />
      </>
    );
  if ("const" in schema) return <>{JSON.stringify(schema.const)}</>;
  return <>{format === "binary" ? "file" : (format ?? [type].flat().join(" or "))}</>;
}

/** A schema's description, followed by its choices, limits and default. */
export function notesOn(schema: Schema): string {
  const { description, maxLength, minimum, maximum } = schema;
  const choices = innerOf(schema).enum?.map((choice) => `\`${choice}\``);
  const hasDefault =
    ["string", "number", "boolean"].includes(typeof schema.default) && schema.default !== "";
  const notes = [
    description,
    choices && `One of ${choices.join(", ")}.`,
    maxLength && `At most ${maxLength.toLocaleString("en")} characters.`,
    maximum && `From ${minimum} to ${maximum}.`,
    hasDefault && `The default is \`${schema.default}\`.`,
  ];
  return notes.filter(Boolean).join(" ");
}

/** Fields and, folded away, those within them. Only in a request does it matter which are required. */
export function Fields({
  fields,
  isRequest,
}: {
  fields: FieldEntry[];
  isRequest?: boolean;
}): ReactElement {
  return (
    <ul className="divide-y rounded-md border bg-surface">
      {fields.map(({ name, schema, isRequired, place }) => {
        const inner = fieldsOf(schema);
        return (
          <li key={name} className="flex flex-col gap-0.5 px-3 py-2 text-sm wrap-anywhere">
            <p className="flex flex-wrap items-baseline gap-x-2">
              <code className="font-mono text-xs font-semibold">{name}</code>
              <span className="text-xs text-text-muted">
                <TypeName schema={schema} />
                {place && `, in the ${place}`}
                {isRequest && isRequired && ", required"}
              </span>
            </p>
            <p className="text-text-muted empty:hidden">
              <Prose text={notesOn(schema)} />
            </p>
            {inner.length > 0 && (
              <details>
                <summary className="w-fit rounded-sm py-1 text-xs text-text-muted">
                  Fields of {name}
                </summary>
                <div className="my-1">
                  <Fields fields={inner} isRequest={isRequest} />
                </div>
              </details>
            )}
          </li>
        );
      })}
    </ul>
  );
}

/** A body: a link if its schema has a name, and otherwise its fields. */
export function Body({ schema, isRequest }: { schema: Schema; isRequest?: boolean }): ReactElement {
  const fields = fieldsOf(schema);
  if (fields.length > 0) return <Fields fields={fields} isRequest={isRequest} />;
  return (
    <p className="text-sm text-text-muted">
      <TypeName schema={schema} />
    </p>
  );
}
