import { startPostgres } from "./postgres";

export default async function startServices({ provide }) {
  const postgres = await startPostgres();
  provide("postgresUrl", postgres.url);
  return postgres.stop;
}
