import S3rver from "@20minutes/s3rver";
import { removeFolder, scratchFolder } from "./scratch";

/** A real S3 server on loopback, with the settings that point Tincture at it. */
export async function startS3() {
  const directory = scratchFolder();
  const server = new S3rver({
    address: "127.0.0.1",
    port: 0,
    directory,
    silent: true,
    allowMismatchedSignatures: true,
    configureBuckets: [{ name: "brands", configs: [] }],
  });
  const { port } = await server.run();
  return {
    env: {
      S3_BUCKET: "brands",
      S3_ENDPOINT: `http://127.0.0.1:${port}`,
      AWS_ACCESS_KEY_ID: "S3RVER",
      AWS_SECRET_ACCESS_KEY: "S3RVER",
      AWS_EC2_METADATA_DISABLED: "true",
    },
    async stop() {
      server.httpServer.closeAllConnections();
      await server.close();
      removeFolder(directory);
    },
  };
}
