import { HomePage } from "@/components/portal/home-page";
import { data } from "./data";

export default function Page() {
  return <HomePage portal={data.portal} />;
}
