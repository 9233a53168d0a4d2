-- AlterTable
ALTER TABLE "ApiKey" ADD COLUMN     "createdBy" TEXT,
ADD COLUMN     "creatorId" UUID;

-- AlterTable
ALTER TABLE "Email" ADD COLUMN     "isHeld" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "resumedAt" TIMESTAMPTZ(3);

-- CreateTable
CREATE TABLE "RevokedSession" (
    "id" TEXT NOT NULL,
    "userId" UUID,
    "memberId" UUID,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "RevokedSession_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "RevokedSession_userId_idx" ON "RevokedSession"("userId");

-- CreateIndex
CREATE INDEX "RevokedSession_memberId_idx" ON "RevokedSession"("memberId");

-- CreateIndex
CREATE INDEX "RevokedSession_expiresAt_idx" ON "RevokedSession"("expiresAt");

-- CreateIndex
CREATE INDEX "ApiKey_creatorId_idx" ON "ApiKey"("creatorId");

-- AddForeignKey
ALTER TABLE "ApiKey" ADD CONSTRAINT "ApiKey_creatorId_fkey" FOREIGN KEY ("creatorId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RevokedSession" ADD CONSTRAINT "RevokedSession_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RevokedSession" ADD CONSTRAINT "RevokedSession_memberId_fkey" FOREIGN KEY ("memberId") REFERENCES "Member"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- A key's audit entry was written in the key's own transaction, under its name and partner. Where
-- all such entries of that minute name one maker, that is who made it; otherwise it stays unknown.
UPDATE "ApiKey" SET "createdBy" = known.maker
FROM (
    SELECT k.id, min(coalesce(entry."actorEmail", entry.actor)) AS maker
    FROM "ApiKey" k
    JOIN "AuditEntry" entry ON entry.action = 'key.created'
        AND entry.summary = 'Created the key ' || k.name
        AND entry."partnerId" IS NOT DISTINCT FROM k."partnerId"
        AND entry."createdAt" BETWEEN k."createdAt" - interval '1 minute' AND k."createdAt" + interval '1 minute'
    GROUP BY k.id
    HAVING count(DISTINCT coalesce(entry."actorEmail", entry.actor)) = 1
) known
WHERE known.id = "ApiKey".id;

-- An account that is younger than the key only has the address of its maker's deleted one.
UPDATE "ApiKey" SET "creatorId" = "User".id
FROM "User"
WHERE "User".email = "ApiKey"."createdBy" AND "User"."createdAt" <= "ApiKey"."createdAt";
