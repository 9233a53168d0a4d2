import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import dns2 from "dns2";
import { removeFolder, scratchFolder } from "./scratch";

const { Packet } = dns2;

/** A name's records, or a failing server. */
type Records =
  | {
      A?: string[];
      AAAA?: string[];
      CNAME?: string;
      TXT?: string[];
      CAA?: { tag: string; value: string }[];
    }
  | "SERVFAIL";

/** The zone is a folder with a file for each name, so that any process can edit it. */
export function setRecords(zone: string, name: string, records: Records) {
  writeFileSync(join(zone, `${name}.new`), JSON.stringify(records));
  renameSync(join(zone, `${name}.new`), join(zone, name));
}

const FIELDS = {
  A: (address) => ({ address }),
  AAAA: (address) => ({ address }),
  CNAME: (domain) => ({ domain }),
  TXT: (text) => ({ data: text.match(/.{1,255}/g) }),
  CAA: (record) => ({ flags: 0, ...record }),
};

function answer(zone, response, name, type, depth = 0) {
  const file = join(zone, name.toLowerCase());
  const records = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : "NXDOMAIN";
  if (typeof records === "string")
    return void (response.header.rcode = records === "SERVFAIL" ? 2 : 3);
  const found = records.CNAME ? "CNAME" : type;
  for (const value of [records[found] ?? []].flat()) {
    response.answers.push({
      name,
      type: Packet.TYPE[found],
      class: 1,
      ttl: 0,
      ...FIELDS[found](value),
    });
  }
  if (found !== type && depth < 8) answer(zone, response, records.CNAME, type, depth + 1);
}

/** A real DNS server on loopback, which follows CNAMEs as a recursive one does. */
export async function startDns() {
  const zone = scratchFolder();
  const server = dns2.createServer({
    udp: true,
    handle(request, send) {
      const response = Packet.createResponseFromRequest(request);
      const [{ name, type }] = request.questions;
      response.header.ra = 1;
      answer(
        zone,
        response,
        name,
        Object.keys(FIELDS).find((known) => Packet.TYPE[known] === type),
      );
      send(response);
    },
  });
  await server.listen({ udp: { port: 0, address: "127.0.0.1" } });
  return {
    zone,
    env: { DNS_SERVERS: `127.0.0.1:${server.addresses().udp.port}` },
    stop: () => server.close().then(() => removeFolder(zone)),
  };
}
