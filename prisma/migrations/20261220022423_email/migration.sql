-- CreateEnum
CREATE TYPE "EmailStatus" AS ENUM ('queued', 'retrying', 'sent', 'failed', 'outbox');

-- AlterTable
ALTER TABLE "Email" ADD COLUMN     "attempts" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "cause" TEXT,
ADD COLUMN     "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
ADD COLUMN     "from" TEXT,
ADD COLUMN     "isTest" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "sealedMessage" TEXT,
ADD COLUMN     "sentAt" TIMESTAMPTZ(3),
ADD COLUMN     "status" "EmailStatus" NOT NULL,
ADD COLUMN     "subject" TEXT NOT NULL,
ADD COLUMN     "template" TEXT NOT NULL,
ADD COLUMN     "themeId" UUID,
ADD COLUMN     "to" TEXT NOT NULL;

-- AlterTable
ALTER TABLE "SendingDomain" ADD COLUMN     "checkedAt" TIMESTAMPTZ(3),
ADD COLUMN     "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
ADD COLUMN     "dkimProblem" TEXT,
ADD COLUMN     "domain" TEXT NOT NULL,
ADD COLUMN     "foundSpf" TEXT,
ADD COLUMN     "mailbox" TEXT NOT NULL,
ADD COLUMN     "publicKey" TEXT NOT NULL,
ADD COLUMN     "sealedPrivateKey" TEXT NOT NULL,
ADD COLUMN     "selector" TEXT NOT NULL,
ADD COLUMN     "spfProblem" TEXT,
ADD COLUMN     "verifiedAt" TIMESTAMPTZ(3);

-- CreateIndex
CREATE INDEX "Email_partnerId_id_idx" ON "Email"("partnerId", "id");

-- CreateIndex
CREATE INDEX "Email_partnerId_template_createdAt_idx" ON "Email"("partnerId", "template", "createdAt");

-- CreateIndex
CREATE INDEX "Email_createdAt_idx" ON "Email"("createdAt");
