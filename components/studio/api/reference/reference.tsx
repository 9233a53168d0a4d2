import { FileJson } from "lucide-react";
import type { ReactElement } from "react";
import { SkipLink } from "@/components/studio/skip-link";
import { Wordmark } from "@/components/studio/wordmark";
import { buttonClass } from "@/components/ui/button";
import { Rows, Section } from "@/components/ui/layout";
import { slugify } from "@/lib/routing/slug";
import type { OpenApiDocument } from "@/lib/server/api/openapi/types";
import { curlExample } from "./curl-example";
import { OperationCard } from "./operation-card";
import { Prose } from "./prose";
import { Fields, fieldsOf, notesOn } from "./schema-fields";

/** The whole API on one page, from the OpenAPI document alone. It works without JavaScript. */
export function Reference({ document }: { document: OpenApiDocument }): ReactElement {
  const { info, servers, tags, paths, webhooks, components } = document;
  const base = servers[0]?.url;
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      method: method.toUpperCase(),
      path,
      operation,
    })),
  );
  const sections = [
    ...tags.map(({ name, description }) => ({
      name,
      description,
      content: (
        <Rows>
          {routes
            .filter(({ operation }) => operation.tags.includes(name))
            .map((route) => (
              <OperationCard
                key={route.operation.operationId}
                {...route}
                example={curlExample(route.method, base + route.path, route.operation)}
              />
            ))}
        </Rows>
      ),
    })),
    {
      name: "Webhooks",
      description:
        "What is sent to the addresses that admins add, signed to the Standard Webhooks specification.",
      content: (
        <Rows>
          {Object.entries(webhooks).map(([type, { post }]) => (
            <OperationCard key={type} method="POST" path={type} operation={post} />
          ))}
        </Rows>
      ),
    },
    {
      name: "Schemas",
      description: "The objects that several routes share.",
      content: Object.keys(components.schemas)
        .sort()
        .map((name) => {
          const schema = components.schemas[name] ?? {};
          const fields = fieldsOf(schema);
          return (
            <div key={name} id={name} className="mb-2 flex scroll-mt-6 flex-col gap-2 text-sm">
              <h3 className="font-medium">{name}</h3>
              <p className="text-text-muted empty:hidden">
                <Prose text={notesOn(schema)} />
              </p>
              {fields.length > 0 && <Fields fields={fields} />}
            </div>
          );
        }),
    },
  ];
  return (
    <>
      <SkipLink />
      <header className="flex h-14 items-center justify-between border-b bg-surface px-4 sm:px-6">
        <a href="/" className="rounded-sm">
          <Wordmark />
        </a>
        <a href="/api/v1/openapi.json" className={buttonClass({ size: "sm" })}>
          <FileJson /> openapi.json
        </a>
      </header>
      <div className="mx-auto grid max-w-6xl gap-x-10 gap-y-6 px-4 py-8 sm:px-6 sm:py-10 lg:grid-cols-[11rem_minmax(0,1fr)]">
        <nav
          aria-label="Sections"
          className="-mx-2 flex flex-wrap self-start lg:sticky lg:top-10 lg:flex-col"
        >
          {sections.map(({ name }) => (
            <a
              key={name}
              href={`#${slugify(name)}`}
              className="rounded-md px-2 py-1.5 text-sm text-text-muted hover:bg-surface-hover hover:text-text"
            >
              {name}
            </a>
          ))}
        </nav>
        <main id="content" tabIndex={-1} className="flex min-w-0 flex-col gap-10 outline-none">
          <div className="flex max-w-2xl flex-col gap-3 text-sm text-text-muted">
            <h1 className="text-2xl font-semibold tracking-tight text-text">API reference</h1>
            <p className="wrap-anywhere">
              <Prose text={`Every path below follows \`${base}\`.`} />
            </p>
            {info.description.split("\n\n").map((text) => (
              <p key={text}>
                <Prose text={text} />
              </p>
            ))}
          </div>
          {sections.map(({ name, description, content }) => (
            <div key={name} id={slugify(name)} className="scroll-mt-6">
              <Section title={name} description={<Prose text={description} />}>
                {content}
              </Section>
            </div>
          ))}
        </main>
      </div>
    </>
  );
}
