-- AlterTable
ALTER TABLE "AuditEntry" ADD COLUMN     "edit" JSONB,
ADD COLUMN     "times" INTEGER NOT NULL DEFAULT 1;

-- AlterTable
ALTER TABLE "Email" ADD COLUMN     "awaitsErasure" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "WebhookDelivery" ADD COLUMN     "erasedBody" TEXT;

-- CreateIndex
CREATE INDEX "AuditEntry_createdAt_idx" ON "AuditEntry"("createdAt");
