import type { Endpoint, EndpointGroup } from "@/lib/server/api/endpoint";
import { ASSETS } from "./assets";
import { DOMAINS } from "./domains";
import { DRAFTS } from "./drafts";
import { EMAILS } from "./emails";
import { FORMATS } from "./formats";
import { PARTNERS } from "./partners";
import { PRESETS } from "./presets";
import { THEMES } from "./themes";
import { VERSIONS } from "./versions";

export const GROUPS: EndpointGroup[] = [
  PARTNERS,
  THEMES,
  DRAFTS,
  VERSIONS,
  FORMATS,
  PRESETS,
  DOMAINS,
  ASSETS,
  EMAILS,
];

export const ENDPOINTS: Endpoint[] = GROUPS.flatMap(({ endpoints }) => endpoints);
