-- AlterTable
ALTER TABLE "Page" ADD COLUMN     "compiledBody" JSONB;

-- AlterTable
ALTER TABLE "ScheduledPublish" ADD COLUMN     "compiledCss" JSONB;

-- AlterTable
ALTER TABLE "Theme" ADD COLUMN     "compiledCss" JSONB;

-- AlterTable
ALTER TABLE "ThemeVersion" ADD COLUMN     "compiledCss" JSONB;
