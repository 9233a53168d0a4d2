import { notFound } from "next/navigation";

/** With several root layouts, an unmatched path would otherwise get none of them. */
export default function Unknown(): never {
  notFound();
}
