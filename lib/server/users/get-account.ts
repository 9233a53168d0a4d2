import { requireAccount, type UserActor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { settings } from "@/lib/server/infra/settings";
import { findUser } from "./find-user";

export interface Account {
  name: string;
  email: string;
  /** False for someone who joined by single sign-on, and for everyone while passwords are off. */
  hasPassword: boolean;
}

export async function getAccount(actor: UserActor): Promise<Account> {
  requireAccount(actor);
  const { name, email, passwordHash } = await findUser(db(), actor.id);
  return { name, email, hasPassword: settings().PASSWORD_SIGN_IN && passwordHash !== null };
}
