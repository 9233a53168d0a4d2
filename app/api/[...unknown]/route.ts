import { noSuchRoute as unknown } from "@/lib/server/web/problem";

export { unknown as DELETE, unknown as GET, unknown as PATCH, unknown as POST, unknown as PUT };
