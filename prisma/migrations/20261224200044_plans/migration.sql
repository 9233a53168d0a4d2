-- AlterTable
ALTER TABLE "Partner" ADD COLUMN     "planSlug" TEXT;

-- CreateTable
CREATE TABLE "Plan" (
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "domains" INTEGER,
    "themes" INTEGER,
    "storageMb" INTEGER,
    "customCss" BOOLEAN NOT NULL DEFAULT true,
    "ownFonts" BOOLEAN NOT NULL DEFAULT true,
    "ownSender" BOOLEAN NOT NULL DEFAULT true,
    "allPresets" BOOLEAN NOT NULL DEFAULT true,
    "upgradeUrl" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Plan_pkey" PRIMARY KEY ("slug")
);

-- CreateTable
CREATE TABLE "_PlanToPreset" (
    "A" TEXT NOT NULL,
    "B" UUID NOT NULL,

    CONSTRAINT "_PlanToPreset_AB_pkey" PRIMARY KEY ("A","B")
);

-- CreateIndex
CREATE INDEX "_PlanToPreset_B_index" ON "_PlanToPreset"("B");

-- CreateIndex
CREATE INDEX "Partner_planSlug_idx" ON "Partner"("planSlug");

-- AddForeignKey
ALTER TABLE "Partner" ADD CONSTRAINT "Partner_planSlug_fkey" FOREIGN KEY ("planSlug") REFERENCES "Plan"("slug") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "_PlanToPreset" ADD CONSTRAINT "_PlanToPreset_A_fkey" FOREIGN KEY ("A") REFERENCES "Plan"("slug") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "_PlanToPreset" ADD CONSTRAINT "_PlanToPreset_B_fkey" FOREIGN KEY ("B") REFERENCES "Preset"("id") ON DELETE CASCADE ON UPDATE CASCADE;
