-- AlterTable
ALTER TABLE "Partner" ADD COLUMN     "hasChecklist" BOOLEAN NOT NULL DEFAULT false;
