import type { Role } from "@/lib/server/infra/generated/client";
import { AppError } from "@/lib/validation/errors";

/** Who is asking. Every operation takes one first. `label` is how history names them. */
export type Actor = UserActor | KeyActor | { kind: "operator"; label: string };

export interface UserActor {
  kind: "user";
  id: string;
  label: string;
  email: string;
  isAdmin: boolean;
  /** Set for someone who came by a studio link. They have no account, and `id` matches none. */
  link?: { partnerId: string; role: Role; returnUrl: string | null };
}

export interface KeyActor {
  kind: "key";
  id: string;
  label: string;
  /** Null for a key that reaches every partner. */
  partnerId: string | null;
  canWrite: boolean;
}

/** Whoever has a shell on the server, and so its database too. */
export const OPERATOR: Actor = { kind: "operator", label: "Command line" };

export function userActor(user: {
  id: string;
  name: string;
  email: string;
  isAdmin: boolean;
}): UserActor {
  return { kind: "user", id: user.id, label: user.name, email: user.email, isAdmin: user.isAdmin };
}

export function reachesEveryPartner(actor: Actor): boolean {
  if (actor.kind === "user") return actor.isAdmin;
  return actor.kind === "operator" || actor.partnerId === null;
}

export function requireAdmin(actor: Actor, need: "read" | "write" = "write"): void {
  if (!reachesEveryPartner(actor)) throw new AppError("forbidden", "Only an admin can do this.");
  if (need === "write") requireWritable(actor);
}

export function requireWritable(actor: Actor): void {
  if (actor.kind === "key" && !actor.canWrite) {
    throw new AppError("forbidden", "This key can only read.");
  }
}

/** Refuses a studio link's session, which may leave behind no way in that would outlast it. */
export function requireAccount(actor: Actor): void {
  if (actor.kind === "user" && actor.link) {
    throw new AppError("forbidden", "This needs an account, and you came here by a link.");
  }
}
