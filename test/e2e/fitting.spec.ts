import { textsCutShort } from "./cut-short.ts";
import { everyScreen } from "./every-screen.ts";
import { expect, test } from "./harness.ts";
import { CM, openScreen } from "./screens.ts";

const material = { stone: "Afyon Şeker Beyazı", thickness: 3 * CM, finish: "Eskitme" };

for (const [language, unit, currency] of [
  ["en", "in", "USD"],
  ["tr", "cm", "TRY"],
] as const) {
  test(`no text is cut short at 1366 px, in ${language} and ${unit}, with long names and large sums`, async ({
    page,
    app,
  }) => {
    await app.api.app.open({ sample: true, settings: { language } });
    await app.api.settings.update({ language, unit, currency });
    const slab = { number: "2026-AF-14", quantity: 3, length: 318.75 * CM, width: 184.5 * CM, cost: 12_845_050 };
    await app.api.panels.add({ panels: [{ ...material, ...slab, rack: "DEPO2-14" }] });
    const line = {
      label: "Mutfak tezgâhı, sol kanat",
      length: 238 * CM,
      width: 62 * CM,
      quantity: 120,
      price: 1_875_050,
    };
    const order = await app.api.orders.save({
      customer: "Karadeniz İnşaat ve Turizm A.Ş.",
      lines: [{ ...material, ...line }],
    });

    await page.goto("/");
    const addresses = new Set([
      `/orders/${order.id}`,
      "/stock",
      ...(await everyScreen(app)).map(([address]) => address),
    ]);
    for (const address of addresses) {
      await openScreen(page, address);
      // A grid has its widths a moment after it is drawn.
      await expect.poll(() => textsCutShort(page), address).toEqual([]);
      // The sample shop's sizes are metric. Label sheets go by their makers' sizes.
      if (unit === "in" && !address.startsWith("/print"))
        expect(await page.locator("#root").innerText(), address).not.toMatch(/\d [cm]m\b/);
    }
  });
}
