export function GET() {
  return Response.json({ app: "theirs" });
}
