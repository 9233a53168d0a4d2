const CREDENTIAL = "A way in. Owners hold archives, and a revoked one must not come back.";
const COMPILED = "Markup is compiled on import, and never taken from a file.";
const PROOF = "What DNS said is asked again.";
const BY_NAME = "The row is placed by a name, so that it cannot point at anything else.";
const UNSEEN = "Nothing refers to it, so a new one is made.";

/** What a partner has but its archive does not, by table or by column, and why. */
export const LEFT_OUT: Record<string, string> = {
  ApiKey: CREDENTIAL,
  Invitation: CREDENTIAL,
  ShareLink: CREDENTIAL,
  SignInLink: CREDENTIAL,
  StudioLink: CREDENTIAL,
  RevokedSession: "Every member's session ends anyway.",
  Email: "The short-lived record of one installation's mail server, with texts under its secret.",

  ...columns("Partner", "revision", "Only caches go by it, and they must not know the new one."),
  ...columns("Asset", "unusedSince", "The 30 days before a sweep start again."),
  ...columns("AuditEntry", "edit", "It only lets the next save join this entry."),
  ...columns("Member", "sessionEpoch", CREDENTIAL),
  ...columns("Membership", "userId", BY_NAME),
  ...columns("Page", "compiledBody", COMPILED),
  ...columns("Theme", "compiledCss", COMPILED),
  ...columns("ThemeVersion", "compiledCss compiledWording", COMPILED),
  ...columns("ThemeVersion", "themeId", BY_NAME),
  ...columns("ScheduledPublish", "compiledCss", COMPILED),
  ...columns("ScheduledPublish", "themeId", BY_NAME),
  ...columns("ScheduledPublish", "id", UNSEEN),
  ...columns("Domain", "id", UNSEEN),
  ...columns("Domain", "themeId", BY_NAME),
  ...columns(
    "Domain",
    "verifiedName verifiedAt isPrimary createdAt hasProof isRouted targetAddresses problems checkedAt nextCheckAt quietSince lapsingSince",
    PROOF,
  ),
  ...columns("SendingDomain", "mailbox domain", "They travel as one address."),
  ...columns("SendingDomain", "selector publicKey sealedPrivateKey", "A new key is made."),
  ...columns(
    "SendingDomain",
    "verifiedAt checkedAt triedAt dkimProblem spfProblem foundSpf proposedSpf createdAt",
    PROOF,
  ),
};

function columns(table: string, names: string, reason: string) {
  return Object.fromEntries(names.split(" ").map((name) => [`${table}.${name}`, reason]));
}
