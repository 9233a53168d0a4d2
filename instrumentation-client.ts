// Next runs this in the browser before any other code of ours.
//
// Zod tries `eval` when it builds its first object schema, and Firefox logs the content policy's
// refusal. This is what `z.config` writes to; calling that would add Zod to every portal page.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });
