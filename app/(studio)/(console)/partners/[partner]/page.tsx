import { redirect } from "next/navigation";
import { DEFAULT_THEME } from "@/lib/routing/site";

export default async function PartnerPage(props: {
  params: Promise<{ partner: string }>;
}): Promise<never> {
  redirect(`/partners/${(await props.params).partner}/themes/${DEFAULT_THEME}`);
}
