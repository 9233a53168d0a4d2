import { z } from "zod";
import { LABEL } from "@/lib/routing/slug";
import {
  homeSchema,
  ITEM_LIMIT,
  itemSchema,
  PAGE_LIMIT,
  pageSchema,
  placeSchema,
} from "@/lib/schemas/content";
import { endpoint, type EndpointGroup } from "@/lib/server/api/endpoint";
import { listOf } from "@/lib/server/api/schemas/common";
import { Home, Item, Page } from "@/lib/server/api/schemas/content";
import { createItem } from "@/lib/server/content/create-item";
import { createPage } from "@/lib/server/content/create-page";
import { deleteItem } from "@/lib/server/content/delete-item";
import { deletePage } from "@/lib/server/content/delete-page";
import { getContent } from "@/lib/server/content/get-content";
import { getItem } from "@/lib/server/content/get-item";
import { getPage } from "@/lib/server/content/get-page";
import { moveItem } from "@/lib/server/content/move-item";
import { movePage } from "@/lib/server/content/move-page";
import { saveHome } from "@/lib/server/content/save-home";
import { updateItem } from "@/lib/server/content/update-item";
import { updatePage } from "@/lib/server/content/update-page";
import { paginateByName } from "@/lib/server/infra/paginate";
import { apiListQuery } from "@/lib/validation/listing";

const POSITION = { position: z.int().describe("Its place on the portal, from 0.") };

const ListedPage = Page.pick({
  slug: true,
  title: true,
  published: true,
  inMenu: true,
  inFooter: true,
  membersOnly: true,
});

/** Both take what `GET` answers, so that a program can change one field and send the rest back. */
const pageReplacement = pageSchema.safeExtend({
  updatedAt: z.iso
    .datetime({ offset: true, error: "Give the page's updatedAt as it was read." })
    .optional()
    .describe("As it was read, to be refused if someone has saved the page since."),
  formerSlugs: z.array(z.string()).optional().describe("Ignored."),
});
const itemReplacement = itemSchema.extend({ id: z.string().optional().describe("Ignored.") });

function withPositions<Row>(rows: Row[]): (Row & { position: number })[] {
  return rows.map((row, position) => ({ ...row, position }));
}

export const CONTENT: EndpointGroup = {
  name: "Content",
  description: "A portal's pages, and its home page's wording and items. A change is live at once.",
  endpoints: [
    endpoint({
      id: "listPages",
      method: "GET",
      path: "/partners/{slug}/pages",
      summary: "List pages",
      description: "In order of slug, without their text.",
      access: "read",
      query: apiListQuery(LABEL),
      answer: listOf(ListedPage.extend(POSITION)),
      async run({ actor, params, query }) {
        const { pages } = await getContent(actor, params.slug);
        return paginateByName(withPositions(pages), query, ({ slug }) => slug);
      },
    }),
    endpoint({
      id: "createPage",
      method: "POST",
      path: "/partners/{slug}/pages",
      summary: "Add a page",
      description: "`body` is Markdown. The page goes after the others.",
      access: "write",
      body: pageSchema,
      status: 201,
      answer: Page,
      refusals: { 409: `The slug is taken, or the portal has ${PAGE_LIMIT} pages.` },
      run: ({ actor, params, body }) => createPage(actor, params.slug, body),
    }),
    endpoint({
      id: "getPage",
      method: "GET",
      path: "/partners/{slug}/pages/{page}",
      summary: "Get a page",
      access: "read",
      answer: Page,
      run: ({ actor, params }) => getPage(actor, params.slug, params.page),
    }),
    endpoint({
      id: "replacePage",
      method: "PUT",
      path: "/partners/{slug}/pages/{page}",
      summary: "Replace a page",
      description:
        "A field that is left out returns to its default, except `published` and `inFooter`. If `slug` changes, the old one redirects.",
      access: "write",
      body: pageReplacement,
      answer: Page,
      refusals: { 409: "The slug is taken.", 412: "The page has been saved since `updatedAt`." },
      run({ actor, params, body: { updatedAt, formerSlugs, ...page } }) {
        const expected = updatedAt ? new Date(updatedAt) : undefined;
        return updatePage(actor, params.slug, params.page, page, expected);
      },
    }),
    endpoint({
      id: "movePage",
      method: "POST",
      path: "/partners/{slug}/pages/{page}/move",
      summary: "Move a page",
      description: "Positions count from 0. One past the end is the last.",
      access: "write",
      body: placeSchema,
      run: ({ actor, params, body }) => movePage(actor, params.slug, params.page, body),
    }),
    endpoint({
      id: "deletePage",
      method: "DELETE",
      path: "/partners/{slug}/pages/{page}",
      summary: "Delete a page",
      access: "write",
      run: ({ actor, params }) => deletePage(actor, params.slug, params.page),
    }),
    endpoint({
      id: "listItems",
      method: "GET",
      path: "/partners/{slug}/items",
      summary: "List items",
      description: "The home page's cards, oldest first.",
      access: "read",
      query: apiListQuery(z.regexes.uuid()),
      answer: listOf(Item.extend(POSITION)),
      async run({ actor, params, query }) {
        const { items } = await getContent(actor, params.slug);
        return paginateByName(withPositions(items), query, ({ id }) => id);
      },
    }),
    endpoint({
      id: "createItem",
      method: "POST",
      path: "/partners/{slug}/items",
      summary: "Add an item",
      description:
        "It goes after the others. Its `picture` is any in the partner's assets; upload a new one as the kind `item`.",
      access: "write",
      body: itemSchema,
      status: 201,
      answer: Item,
      refusals: { 409: `The portal has ${ITEM_LIMIT} items.` },
      run: ({ actor, params, body }) => createItem(actor, params.slug, body),
    }),
    endpoint({
      id: "getItem",
      method: "GET",
      path: "/partners/{slug}/items/{item}",
      summary: "Get an item",
      access: "read",
      answer: Item,
      run: ({ actor, params }) => getItem(actor, params.slug, params.item),
    }),
    endpoint({
      id: "replaceItem",
      method: "PUT",
      path: "/partners/{slug}/items/{item}",
      summary: "Replace an item",
      description: "A field that is left out becomes empty.",
      access: "write",
      body: itemReplacement,
      answer: Item,
      run: ({ actor, params, body: { id, ...item } }) =>
        updateItem(actor, params.slug, params.item, item),
    }),
    endpoint({
      id: "moveItem",
      method: "POST",
      path: "/partners/{slug}/items/{item}/move",
      summary: "Move an item",
      description: "Positions count from 0. One past the end is the last.",
      access: "write",
      body: placeSchema,
      run: ({ actor, params, body }) => moveItem(actor, params.slug, params.item, body),
    }),
    endpoint({
      id: "deleteItem",
      method: "DELETE",
      path: "/partners/{slug}/items/{item}",
      summary: "Delete an item",
      access: "write",
      run: ({ actor, params }) => deleteItem(actor, params.slug, params.item),
    }),
    endpoint({
      id: "getHome",
      method: "GET",
      path: "/partners/{slug}/home",
      summary: "Get the home page's wording",
      access: "read",
      answer: Home,
      run: async ({ actor, params }) => (await getContent(actor, params.slug)).home,
    }),
    endpoint({
      id: "replaceHome",
      method: "PUT",
      path: "/partners/{slug}/home",
      summary: "Replace the home page's wording",
      access: "write",
      body: homeSchema,
      answer: Home,
      run: ({ actor, params, body }) => saveHome(actor, params.slug, body),
    }),
  ],
};
