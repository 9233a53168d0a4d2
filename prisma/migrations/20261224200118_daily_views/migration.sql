-- CreateTable
CREATE TABLE "DailyViews" (
    "partnerId" UUID NOT NULL,
    "day" DATE NOT NULL,
    "themeId" UUID NOT NULL,
    "page" TEXT NOT NULL,
    "mode" TEXT NOT NULL,
    "views" INTEGER NOT NULL,

    CONSTRAINT "DailyViews_pkey" PRIMARY KEY ("partnerId","day","themeId","page","mode")
);

-- CreateIndex
CREATE INDEX "DailyViews_day_idx" ON "DailyViews"("day");

-- AddForeignKey
ALTER TABLE "DailyViews" ADD CONSTRAINT "DailyViews_partnerId_fkey" FOREIGN KEY ("partnerId") REFERENCES "Partner"("id") ON DELETE CASCADE ON UPDATE CASCADE;
