import { headers } from "next/headers";
import Link from "next/link";
import { Greeter } from "./greeter";

async function greet() {
  "use server";
  return `Hello, ${(await headers()).get("x-partner-slug")}`;
}

export default function Home() {
  return (
    <main>
      <Greeter greet={greet} />
      <Link href="/second">Go on</Link>
    </main>
  );
}
