import type { Endpoint, EndpointGroup } from "@/lib/server/api/endpoint";
import { ASSETS } from "./assets";
import { AUDIT_LOG } from "./audit-log";
import { CONTENT } from "./content";
import { DOMAINS } from "./domains";
import { DRAFTS } from "./drafts";
import { EMAILS } from "./emails";
import { FORMATS } from "./formats";
import { LINKS } from "./links";
import { MEMBERS } from "./members";
import { OUTBOX } from "./outbox";
import { PARTNERS } from "./partners";
import { PLANS } from "./plans";
import { PRESETS } from "./presets";
import { SENDING_DOMAIN } from "./sending-domain";
import { SHARE_LINKS } from "./share-links";
import { STUDIO } from "./studio";
import { TEAM } from "./team";
import { THEMES } from "./themes";
import { USAGE } from "./usage";
import { VERSIONS } from "./versions";

export const GROUPS: EndpointGroup[] = [
  PARTNERS,
  LINKS,
  THEMES,
  DRAFTS,
  VERSIONS,
  SHARE_LINKS,
  FORMATS,
  PRESETS,
  PLANS,
  CONTENT,
  STUDIO,
  DOMAINS,
  ASSETS,
  EMAILS,
  OUTBOX,
  SENDING_DOMAIN,
  TEAM,
  MEMBERS,
  USAGE,
  AUDIT_LOG,
];

export const ENDPOINTS: Endpoint[] = GROUPS.flatMap(({ endpoints }) => endpoints);
