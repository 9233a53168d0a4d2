export { POST } from "@/app/(studio)/mode/route";
