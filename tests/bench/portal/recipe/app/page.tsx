import { HomePage } from "@/components/portal/home-page";
import { loadData } from "./data";

export default async function Page() {
  return <HomePage portal={(await loadData()).portal} />;
}
