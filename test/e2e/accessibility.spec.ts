import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { everyScreen } from "./every-screen.ts";
import { expect, test } from "./harness.ts";
import { openScreen, press } from "./screens.ts";

test.use({ sample: true });

/** Every rule in the light theme; in the dark only the colours differ. */
async function seriousFindings(page: Page, name: string, within: string) {
  const findings: string[] = [];
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.waitForSelector(`html[data-mantine-color-scheme=${colorScheme}]`);
    const axe = new AxeBuilder({ page })
      .setLegacyMode()
      .include(within)
      .options({ resultTypes: ["violations"] });
    if (colorScheme === "dark") axe.withRules(["color-contrast", "link-in-text-block"]);
    const { violations } = await axe.analyze();
    for (const { id, impact, nodes } of violations) {
      if (impact === "serious" || impact === "critical")
        findings.push(`${name}, ${colorScheme}: ${id}: ${nodes[0].html}`);
    }
  }
  return findings;
}

test("no screen has a serious axe finding or scrolls sideways, light or dark", async ({ page, app }) => {
  test.slow();
  await page.goto("/");
  const findings: string[] = [];
  for (const [address, button] of await everyScreen(app)) {
    await openScreen(page, address);
    if (button) await press(page, button);
    if (button) await page.getByRole("dialog").waitFor();
    // The navigation is the same everywhere, so it is checked with Home.
    const within = button ? "[role=dialog]" : address === "/" ? "html" : "#root > :not(.frame), main";
    findings.push(...(await seriousFindings(page, button ?? address, within)));
    const isTooWide = await page.evaluate(() =>
      [...document.querySelectorAll("html, main")].some((box) => box.scrollWidth > box.clientWidth),
    );
    if (isTooWide) findings.push(`${address} is wider than the window`);
    if (button) await page.keyboard.press("Escape");
  }
  expect(findings).toEqual([]);
});
