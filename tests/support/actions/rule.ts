export const CALLERS = [
  "admin",
  "owner",
  "editor",
  "viewer",
  "rivalOwner",
  // By a studio link as acme's owner, with the admin's address and the admin's own cookie beside it.
  "linkedOwner",
  "member",
  "signedOut",
] as const;
export type Caller = (typeof CALLERS)[number];

/** What each caller is answered: `ok`, or the code of a refusal. */
export type Access = Record<Caller, string>;

export function everyone(outcome: string): Access {
  return Object.fromEntries(CALLERS.map((caller) => [caller, outcome])) as Access;
}

export const ANYONE = everyone("ok");
export const USERS = { ...ANYONE, member: "unauthenticated", signedOut: "unauthenticated" };
export const VIEWERS = { ...USERS, rivalOwner: "not_found" };
export const EDITORS = { ...VIEWERS, viewer: "forbidden" };
export const OWNERS = { ...EDITORS, editor: "forbidden" };
/** For what changes an account, or would outlast a studio link's session. */
export const ACCOUNTS = { ...USERS, linkedOwner: "forbidden" };
export const OWNER_ACCOUNTS = { ...OWNERS, linkedOwner: "forbidden" };
/** For what only an admin may do to a partner, whose existence stays hidden from strangers. */
export const PARTNER_ADMINS = { ...OWNERS, owner: "forbidden", linkedOwner: "forbidden" };
export const ADMINS = { ...PARTNER_ADMINS, rivalOwner: "forbidden" };

/** What a partner owns, by the ids and names that callers pass. No two partners share one. */
export type Rows = Record<
  | "theme"
  | "item"
  | "page"
  | "picture"
  | "hostname"
  | "palette"
  | "shareLink"
  | "key"
  | "invitation"
  | "colleague"
  | "email"
  | "member",
  string
>;

export interface Rule {
  access: Access;
  /** SQL that sets the scene, where the seed does not. */
  given?: string;
  /** A table, with any condition, in which success changes the number of rows. */
  changes?: string;
  /** Text that a successful answer holds, in its body or its cookies. */
  answers?: RegExp;
  /** The start of the name of a cookie that success clears, for a caller who sent it. */
  ends?: string;
  /** The refusal for a rival's rows, where that is not `not_found`. */
  foreign?: string;
}

export interface ActionRule extends Rule {
  /** Valid arguments for the partner `acme`. Any of `rows` in them are also swapped for a rival's. */
  args: (rows: Rows) => unknown[];
}

export interface RouteRule extends Rule {
  /** A valid path for the partner `acme`, with `rows` as for an action. */
  path: (rows: Rows) => string;
  /** Makes the request a POST, of this file if there is one. */
  post?: { file?: Buffer };
}
