import { inspect } from "node:util";
import { expect, test } from "@playwright/test";
import { ACCOUNT_ACTIONS } from "../support/actions/account-actions";
import { ADMIN_ACTIONS } from "../support/actions/admin-actions";
import { PARTNER_ACTIONS } from "../support/actions/partner-actions";
import {
  type Answer,
  builtActions,
  builtRoutes,
  callAction,
  callRoute,
  formOf,
  type Sender,
} from "../support/actions/requests";
import { ROUTES } from "../support/actions/routes";
import { CALLERS, type Rows, type Rule } from "../support/actions/rule";
import { THEME_ACTIONS } from "../support/actions/theme-actions";
import { MOUNTS, startWorld } from "../support/actions/world";

const ACTIONS = { ...ACCOUNT_ACTIONS, ...ADMIN_ACTIONS, ...THEME_ACTIONS, ...PARTNER_ACTIONS };

let world: Awaited<ReturnType<typeof startWorld>>;
test.beforeAll(async () => {
  world = await startWorld();
});
test.afterAll(() => world?.stop());

test("the tables name every action and session route in the build, and no other", () => {
  expect(Object.keys(ACTIONS).sort()).toEqual(
    builtActions()
      .map(({ name }) => name)
      .sort(),
  );
  expect(Object.keys(ROUTES).sort()).toEqual(builtRoutes().sort());
});

// Routes go first: they read stored files, which do not come back with the database once deleted.
for (const [name, rules] of Object.entries(ROUTES)) {
  test(`the route ${name}`, async () => {
    const { studio, portal } = world.hosts;
    for (const rule of [rules].flat()) {
      const call = (sender, rows = world.own) => callRoute(sender, rule.path(rows), rule.post);
      await checkCallers(rule, studio, call);
      await checkRivalRows(rule, studio, call, rule.path);
      await expectNoWayIn("on a partner's host", () => call(world.as("admin", portal)));
      for (const [mount, through] of Object.entries(MOUNTS)) {
        const { path, headers } = through(rule.path(world.own));
        await expectNoWayIn(`through ${mount}`, () =>
          callRoute({ ...world.as("admin"), headers }, path, rule.post),
        );
      }
      if (rule.post) {
        await expectNoWayIn("from a partner's page", () =>
          call({ ...world.as("admin"), from: portal }),
        );
      }
    }
  });
}

for (const [name, rules] of Object.entries(ACTIONS)) {
  test(`the action ${name}`, async () => {
    const action = world.actions[name];
    const { studio, portal } = world.hosts;
    const [home, away] = action.isPortal ? [portal, studio] : [studio, portal];
    for (const rule of [rules].flat()) {
      const call = (sender, rows = world.own, path = action.path) =>
        callAction(sender, { ...action, path }, rule.args(rows));
      await checkCallers(rule, home, call);
      await checkRivalRows(rule, home, call, rule.args);

      const caller = CALLERS.find((caller) => rule.access[caller] === "ok");
      if (!caller) continue;
      await expectNoWayIn("from another site", () =>
        call({ ...world.as(caller, home), from: away }),
      );
      // Both hosts have a /sign-in, and Next passes an action on from any page to one that has it.
      for (const path of new Set([action.path, "/sign-in"])) {
        await expectNoWayIn(`at ${away}${path}`, () =>
          call(world.as(caller, away), world.own, path),
        );
      }
      if (action.isPortal) continue;
      for (const [mount, through] of Object.entries(MOUNTS)) {
        const { path, headers } = through("/sign-in");
        await expectNoWayIn(`through ${mount}`, () =>
          call({ ...world.as(caller), headers }, world.own, path),
        );
      }
    }
  });
}

for (const [mount, through] of Object.entries(MOUNTS)) {
  test(`through ${mount}, a portal's action runs and the studio's is unknown`, async () => {
    await world.database.restore();
    const { path, headers } = through("/sign-in");
    const call = (name, args, more = {}) =>
      callAction(
        { ...world.as("admin"), headers: { ...headers, ...more } },
        { ...world.actions[name], path },
        args,
      );
    const link = await call("requestLinkAction", [null, formOf({ email: "new@example.com" })]);
    expect(link.outcome).toBe("ok");

    await world.database.restore();
    // The second claims to have been passed on already, so that Next looks for the action in place.
    for (const more of [{}, { "x-action-forwarded": "1" }]) {
      const { outcome } = await withoutEffect(mount, () =>
        call("createPartnerAction", [{ slug: "fresh", name: "Fresh" }], more),
      );
      expect(outcome).toMatch(/^status 4\d\d$/);
    }
  });
}

test("signing out ends every copy of a member's cookie, and no other session of theirs", async () => {
  const link = `INSERT INTO "SignInLink" (hash, "partnerId", email, next, "expiresAt")
    SELECT encode(sha256('again'), 'hex'), "partnerId", email, '/', now() + interval '1 day'
    FROM "Member" WHERE email = 'member@acme.example'`;
  await world.database.restore(link);
  const first = world.as("member", world.hosts.portal);
  const cookie = await world.perform(
    { ...first, cookie: "" },
    "redeemLinkAction",
    null,
    formOf({ token: "again" }),
  );
  const rename = async (sender) =>
    (await callAction(sender, world.actions.renameMemberAction, [null, formOf({ name: "New" })]))
      .outcome;

  await world.perform(first, "memberSignOutAction", formOf({}));
  expect(await rename(first)).toBe("unauthenticated");
  expect(await rename({ ...first, cookie })).toBe("ok");
});

type Call = (sender: Sender, rows?: Rows) => Promise<Answer>;

/** Each caller starts from the seed, and the database is left as the seed. */
async function checkCallers(rule: Rule, host: string, call: Call) {
  const { database } = world;
  await database.restore(rule.given);
  for (const caller of CALLERS) {
    const sender = world.as(caller, host);
    if (rule.access[caller] !== "ok") {
      const { outcome } = await withoutEffect(caller, () => call(sender));
      expect(outcome, caller).toBe(rule.access[caller]);
      continue;
    }
    const before = rule.changes && (await database.count(rule.changes));
    const { outcome, text, cookies } = await call(sender);
    expect(outcome, caller).toBe("ok");
    if (rule.changes) expect(await database.count(rule.changes), caller).not.toBe(before);
    if (rule.answers) expect(text + cookies.join(), caller).toMatch(rule.answers);
    if (rule.ends && sender.cookie.startsWith(rule.ends)) {
      expect(cookies.join(), caller).toContain(`${sender.cookie.split("=")[0]}=;`);
    }
    await database.restore(rule.given);
  }
}

/** Even an admin, who may reach both partners, does not find one's rows under the other's slug. */
async function checkRivalRows(
  rule: Rule,
  host: string,
  call: Call,
  input: (rows: Rows) => unknown,
) {
  if (inspect(input(world.own)) === inspect(input(world.rival))) return;
  for (const caller of ["owner", "admin"] as const) {
    const attempt = `${caller}, with the rival's rows`;
    const { outcome } = await withoutEffect(attempt, () =>
      call(world.as(caller, host), world.rival),
    );
    expect(outcome, attempt).toBe(rule.foreign ?? "not_found");
  }
}

async function expectNoWayIn(attempt: string, call: () => Promise<Answer>) {
  expect((await withoutEffect(attempt, call)).outcome, attempt).not.toBe("ok");
}

async function withoutEffect(attempt: string, call: () => Promise<Answer>) {
  const before = await world.database.digest();
  const answer = await call();
  expect(await world.database.digest(), attempt).toEqual(before);
  expect(answer.cookies.join(), attempt).not.toContain("session");
  return answer;
}
