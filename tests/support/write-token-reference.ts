import { writeFile } from "node:fs/promises";
import { TOKEN_REFERENCE_PATH, tokenReference } from "./token-reference";

await writeFile(TOKEN_REFERENCE_PATH, await tokenReference());
