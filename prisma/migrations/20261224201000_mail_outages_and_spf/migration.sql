-- AlterTable
ALTER TABLE "Email" ADD COLUMN     "cure" TEXT,
ADD COLUMN     "triedAt" TIMESTAMPTZ(3);

-- AlterTable
ALTER TABLE "SendingDomain" ADD COLUMN     "proposedSpf" TEXT;

-- CreateIndex
CREATE INDEX "Email_triedAt_idx" ON "Email"("triedAt");

-- CreateIndex
CREATE INDEX "Email_cure_idx" ON "Email"("cure");
