import { openDatabase } from "@/lib/server/infra/open-database";

export async function withDatabase<T>(work: () => Promise<T>): Promise<T> {
  const close = await openDatabase();
  return work().finally(close);
}
