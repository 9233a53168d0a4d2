-- AlterTable
ALTER TABLE "ThemeVersion" ADD COLUMN     "compiledWording" JSONB;
