import { NextResponse } from "next/server";

export const config = { matcher: "/((?!_next/static/).*)" };

export function middleware(request) {
  const headers = new Headers(request.headers);
  headers.set("x-partner", headers.get("host")!.split(".")[0]);
  return NextResponse.next({ request: { headers } });
}
