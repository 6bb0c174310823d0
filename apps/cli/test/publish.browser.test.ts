import { afterAll, beforeAll, expect, test } from "bun:test";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type GuideHost, startGuideHost } from "../../../test-support/guide-host.ts";
import { describeInBrowser, makeFolder, readText } from "../../../test-support/index.ts";
import { cliFor } from "./support/publishing.ts";

const PAGE = `---
description: Find the largest folders on a full disk.
tags: [Linux, Raspberry Pi]
difficulty: Beginner
time: 2 hours
---
# Free some space

## Measure

=== "Debian"

    Install ncdu with apt.

=== "Fedora"

    Install ncdu with dnf.

## Delete

> [!CAUTION]
> There is no undo.
`;

describeInBrowser("a guide's life", (session) => {
  let host: GuideHost;
  beforeAll(async () => {
    host = await startGuideHost();
  });
  afterAll(() => host.stop());

  test("publish, update, submit, approve, read, unpublish", async () => {
    const cwd = makeFolder({ "guide.md": PAGE });
    const cli = cliFor(cwd, host.origin, await host.createKey());
    const page = await session.newPage();

    const created = await cli("publish");
    expect(created.stdout).toMatch(/^Created "Free some space".*\n +status: draft/);
    const slug = /slug: +(\S+)/.exec(created.stdout)?.[1] ?? "";
    const address = /url: +(\S+)/.exec(created.stdout)?.[1] ?? "";
    const visit = async () => (await page.goto(address))?.status();

    writeFileSync(join(cwd, "guide.md"), PAGE.replace("some space", "a lot of space"));
    const updated = await cli("publish");
    expect(updated.stdout).toMatch(/^Updated "Free a lot of space".*\n +status: draft/);
    expect(updated.stdout).toContain(slug);
    const saved = readText(cwd, ".projectpublic");

    expect((await cli("publish", "--submit")).stdout).toContain("status: pending_review");
    expect(await visit()).toBe(404);
    expect((await host.run("review")).stdout).toContain(slug);
    expect((await host.run("publish", slug)).status).toBe(0);
    expect(await visit()).toBe(200);

    await page.goto(`${host.origin}/?tag=raspberry-pi`);
    await page.getByRole("link", { name: "Free a lot of space" }).click();
    await page.getByRole("tab", { name: "Fedora" }).click();
    const text = await page.locator("main").innerText();
    expect(text).toMatch(/Measure[\s\S]*with dnf[\s\S]*Delete[\s\S]*There is no undo/);
    expect(text).not.toContain("with apt");
    expect({ errors: session.errors, blocked: session.blocked }).toEqual({ errors: [], blocked: [] });

    expect((await cli("unpublish", "--yes")).stdout).toStartWith("Archived");
    expect(await visit()).toBe(404);
    const refused = await cli("publish");
    expect(refused.stderr).toMatch(/is archived.*409/);
    expect(refused.status).toBe(1);
    expect(readText(cwd, ".projectpublic")).toBe(saved);
  });
});
