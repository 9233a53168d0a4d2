import { ChevronRight } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import type { Content, Operation } from "@/lib/server/api/openapi/types";
import { Prose } from "./prose";
import { Body, Fields } from "./schema-fields";

const KEYS: Record<string, string> = {
  read: "Any key will do.",
  readAll: "It needs a key that reaches every partner.",
  write: "It needs a key that can write.",
  admin: "It needs a key that can write to every partner.",
};

function Part({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <div className="flex flex-col gap-2">
      <h3 className="text-sm font-medium">{title}</h3>
      {children}
    </div>
  );
}

function Contents({ content, isRequest }: { content: Content; isRequest?: boolean }): ReactElement {
  const schema = Object.values(content)[0]?.schema;
  if (schema) return <Body schema={schema} isRequest={isRequest} />;
  return <p className="text-sm text-text-muted">A file: {Object.keys(content).join(", ")}</p>;
}

interface Props {
  method: string;
  /** A route's path, or an event's type. */
  path: string;
  operation: Operation;
  example?: string;
}

export function OperationCard({ method, path, operation, example }: Props): ReactElement {
  const {
    operationId,
    summary,
    description = "",
    security,
    parameters,
    requestBody,
    responses,
  } = operation;
  const fields = parameters.map(({ name, schema, required, description, in: place }) => ({
    name,
    place,
    schema: { ...schema, description },
    isRequired: required,
  }));
  const answers = Object.entries(responses);
  const results = answers.filter(([status]) => /^2\d\d$/.test(status));
  return (
    <li>
      <details className="group/operation">
        <summary className="flex items-center gap-3 rounded-lg px-4 py-3 text-sm">
          <span className="w-12 shrink-0 font-mono text-xs font-semibold">{method}</span>
          <span className="flex min-w-0 grow flex-wrap items-baseline justify-between gap-x-6">
            <code className="font-mono text-xs wrap-anywhere">{path}</code>
            <span className="text-text-muted max-sm:w-full">{summary}</span>
          </span>
          <ChevronRight
            className="size-4 shrink-0 text-text-muted group-open/operation:rotate-90"
            aria-hidden
          />
        </summary>
        <div id={operationId} className="flex flex-col gap-5 px-4 pt-1 pb-5">
          {security && (
            <p className="text-sm text-text-muted">
              <Prose
                text={`${description} ${KEYS[security[0]?.key[0] ?? ""]} Generated clients call it \`${operationId}\`.`}
              />
            </p>
          )}
          {example && (
            <pre className="rounded-md border bg-background-alt p-3 font-mono text-xs wrap-anywhere whitespace-pre-wrap">
              {example}
            </pre>
          )}
          {fields.length > 0 && (
            <Part title="Parameters">
              <Fields fields={fields} isRequest />
            </Part>
          )}
          {requestBody && (
            <Part title="Body">
              <Contents content={requestBody.content} isRequest={Boolean(security)} />
            </Part>
          )}
          {results.map(([status, { content, headers = {} }]) => (
            <Part key={status} title={`Answers ${status}`}>
              {content ? (
                <Contents content={content} />
              ) : (
                <p className="text-sm text-text-muted">No body.</p>
              )}
              {Object.entries(headers).map(([name, header]) => (
                <p key={name} className="text-sm text-text-muted">
                  <Prose text={`\`${name}\`: ${header.description}`} />
                </p>
              ))}
            </Part>
          ))}
          <Part title={security ? "Refusals" : "Your answer"}>
            <ul className="flex flex-col gap-1 text-sm text-text-muted">
              {answers
                .filter((answer) => !results.includes(answer))
                .map(([status, answer]) => (
                  <li key={status}>
                    <Prose text={`\`${status}\` ${answer.description}`} />
                  </li>
                ))}
            </ul>
          </Part>
        </div>
      </details>
    </li>
  );
}
