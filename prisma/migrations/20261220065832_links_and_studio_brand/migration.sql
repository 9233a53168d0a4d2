-- AlterTable
ALTER TABLE "SignInLink" ADD COLUMN     "keyId" UUID;

-- CreateTable
CREATE TABLE "Studio" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "name" TEXT,
    "logo" BYTEA,
    "logoDark" BYTEA,
    "mark" BYTEA,
    "logoHash" TEXT,
    "logoRatio" DOUBLE PRECISION,

    CONSTRAINT "Studio_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "StudioLink" (
    "id" UUID NOT NULL,
    "hash" TEXT NOT NULL,
    "partnerId" UUID NOT NULL,
    "keyId" UUID NOT NULL,
    "email" TEXT NOT NULL,
    "role" "Role" NOT NULL,
    "returnUrl" TEXT,
    "openedAt" TIMESTAMPTZ(3),
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "StudioLink_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "StudioLink_hash_key" ON "StudioLink"("hash");

-- CreateIndex
CREATE INDEX "StudioLink_partnerId_idx" ON "StudioLink"("partnerId");

-- CreateIndex
CREATE INDEX "StudioLink_expiresAt_idx" ON "StudioLink"("expiresAt");

-- AddForeignKey
ALTER TABLE "SignInLink" ADD CONSTRAINT "SignInLink_keyId_fkey" FOREIGN KEY ("keyId") REFERENCES "ApiKey"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StudioLink" ADD CONSTRAINT "StudioLink_partnerId_fkey" FOREIGN KEY ("partnerId") REFERENCES "Partner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StudioLink" ADD CONSTRAINT "StudioLink_keyId_fkey" FOREIGN KEY ("keyId") REFERENCES "ApiKey"("id") ON DELETE CASCADE ON UPDATE CASCADE;
