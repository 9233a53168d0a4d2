import { headers } from "next/headers";
import pg from "pg";
import { cache } from "react";

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });

/** One query a request, by primary key, with no ORM: the usual recipe at its best. */
export const loadData = cache(async () => {
  const slug = (await headers()).get("x-partner");
  return (await pool.query("SELECT data FROM recipe WHERE slug = $1", [slug])).rows[0].data;
});
