import { prepareCommandLine } from "../../lib/cli/launcher/prepare.mjs";

/** The process pool's children run from the bundle, so it must be as new as the source. */
export default () => prepareCommandLine();
