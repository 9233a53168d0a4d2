export { GET } from "@/app/(studio)/brand/fonts/[file]/route";
