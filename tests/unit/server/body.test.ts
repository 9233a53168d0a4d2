import fc from "fast-check";
import { expect, test } from "vitest";
import { KnownBudget } from "@/lib/server/web/bodies/budget";
import { BODY_LIMITS } from "@/lib/server/web/bodies/limits";
import { parseForm, readJsonBody, readUpload } from "@/lib/server/web/body";
import { fileForm } from "../../support/http";
import { outcome } from "../../support/refusals";

const MB = 1024 * 1024;
const post = (body, headers = {}) =>
  new Request("http://localhost", { method: "POST", body, headers });

test("a file arrives with its bytes and its name", async () => {
  for (const name of ["logo.png", 'Café "Señor" (FINAL).PNG', "ロゴ; v2.svg"]) {
    const bytes = Buffer.alloc(MB, "\r\n--");
    const upload = await readUpload(post(fileForm(bytes, name)), MB);
    expect([upload.name, bytes.equals(upload.bytes)]).toEqual([name, true]);
  }
});

test("other work gets turns while a large form is parsed", async () => {
  const request = post(fileForm(Buffer.alloc(8 * MB)));
  const whole = post(await request.arrayBuffer(), request.headers);
  let [turns, isDone] = [0, false];
  const count = () => void (isDone || (turns++, setImmediate(count)));
  count();
  await readUpload(whole, 8 * MB);
  isDone = true;
  expect(turns).toBeGreaterThan(30);
});

test("a form of countless fields is refused", async () => {
  const form = fileForm("x");
  for (let count = 0; count < 5000; count++) form.append("a", "");
  await expect(readUpload(post(form), MB)).rejects.toThrow("1000 fields");
});

test("a damaged form is read or refused, never worse", async () => {
  const form = `--b\r\ncontent-disposition: form-data; name="file"; filename="a"\r\n\r\nabc\r\n--b--\r\n`;
  const place = fc.nat(form.length);
  const headers = { "content-type": "multipart/form-data; boundary=b" };
  await fc.assert(
    fc.asyncProperty(place, place, fc.string(), async (start, end, text) => {
      const damaged = post(form.slice(0, start) + text + form.slice(end), headers);
      expect(["done", "invalid"]).toContain(await outcome(readUpload(damaged, MB)));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("JSON is limited by its values, whatever its strings hold", async () => {
  const text = '\\",[{'.repeat(50_000);
  expect(await readJsonBody(post(JSON.stringify({ text })))).toEqual({ text });
  await expect(readJsonBody(post(JSON.stringify(Array(10_001).fill("\\"))))).rejects.toThrow(
    "more than 10,000 values",
  );
});

test("room goes to the partner that holds least, and a partner's queue has an end", async () => {
  const budget = new KnownBudget({ ...BODY_LIMITS, knownTotal: 2, partnerQueue: 1 });
  await Promise.all([budget.reserve("acme", 1), budget.reserve("acme", 1)]);
  const waiting = ["acme", "globex"].map((share) => budget.reserve(share, 1).then(() => share));
  expect(await outcome(budget.reserve("acme", 1))).toBe("rate_limited");
  budget.release("acme", 1);
  expect(await Promise.race(waiting)).toBe("globex");
  budget.release("globex", 1);
  expect(await waiting[0]).toBe("acme");
});

test("a file comes out of a form whole, wherever the slices cut it", async () => {
  const part = (name, rest = "") =>
    `--edge\r\nContent-Disposition: form-data; name="${name}"${rest}\r\n\r\n`;
  const nearBoundaries = fc.array(fc.constantFrom("\r\n", "\r\n--edg", "-", "x"), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 130_850, max: 131_000 }),
      nearBoundaries,
      async (padding, pieces) => {
        const content = pieces.join("").repeat(5000);
        const body = `${part("note")}${"n".repeat(padding)}\r\n${part("file", '; filename="a"')}${content}\r\n--edge--\r\n`;
        const { file } = await parseForm(Buffer.from(body), "multipart/form-data; boundary=edge");
        expect(Buffer.from(file!.bytes).equals(Buffer.from(content))).toBe(true);
      },
    ),
    { seed: 1, numRuns: 100 },
  );
});
