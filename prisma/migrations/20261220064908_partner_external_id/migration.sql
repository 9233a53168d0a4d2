-- AlterTable
ALTER TABLE "Partner" ADD COLUMN     "externalId" TEXT;

-- CreateIndex
CREATE UNIQUE INDEX "Partner_externalId_key" ON "Partner"("externalId");
