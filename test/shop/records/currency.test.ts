import { expect, test } from "vitest";
import { formatMoney } from "../../../measure/money.ts";
import { verify } from "../../../solver/verify/verify.ts";
import { releasedShop } from "../../db/released-shop.ts";
import { slab } from "./inputs.ts";
import { connect, workshop } from "./workshop.ts";

/** The fixture's draft cuts pieces worth 18,000 minor units, and its first slab cost 10,001. */
async function expectDigits(api, digits: number) {
  expect((await api.settings.get()).currencyDigits).toBe(digits);
  const { job, plan, lines, profit, revenue, changes } = await api.plans.get({ id: 3 });
  expect({ revenue, changes }).toEqual({ revenue: 18_000, changes: [] });
  expect(job.pieces.map(({ price }) => price)).toEqual(lines.map(({ piecePrice }) => piecePrice / 10 ** digits));
  expect(verify(job, plan)).toEqual({ faults: [], value: profit / 10 ** digits });
  const csv = await (await api.exports.records({ list: "panels", format: "csv", locale: "en" })).text();
  expect(Number(csv.split("\r\n")[1].split(",")[10])).toBe(10_001 / 10 ** digits);
}

test.each([
  ["COP", 0, 2],
  ["HUF", 0, 2],
  ["HUF", 2, 2],
  ["IDR", 0, 2],
  ["PKR", 0, 2],
  ["RSD", 2, 0],
  ["RSD", 0, 0],
  ["JPY", 0, 0],
  ["KWD", 3, 3],
  ["TRY", 2, 2],
])("a released shop in %s, planned with %d decimals, has the page's %d everywhere", async (currency, host, page) => {
  const { api } = connect({ dataDir: releasedShop(currency, host) });
  await expectDigits(api, page);
  expect((await api.settings.decimalsQuestion()) === null).toBe(["JPY", "KWD", "TRY"].includes(currency));
});

test("a planner who saw the other decimals gets them back, and is asked only once", async () => {
  const { api } = connect({ dataDir: releasedShop("HUF", 0) });
  expect(await api.settings.decimalsQuestion()).toEqual({ name: "K1-01", of: "panel", amount: 10_001, digits: [2, 0] });
  await api.settings.settleDecimals({ digits: 0 });
  await api.settings.settleDecimals({ digits: 2 });
  await expectDigits(api, 0);
  expect(await api.settings.decimalsQuestion()).toBeNull();
});

test("a change of currency never moves the point in an amount", async () => {
  const { api, stock } = await workshop();
  const change = async (currency) => (await api.settings.update({ currency })).currencyDigits;
  expect([await change("KWD"), await change("JPY"), await change("HUF")]).toEqual([3, 0, 2]);
  await stock(slab("A"));
  expect([await change("EUR"), await change("RSD")]).toEqual([2, 2]);
  await expect(change("JPY")).rejects.toThrow("different number of decimals");

  const dinars = connect({ dataDir: releasedShop("RSD", 2) }).api;
  await expect(dinars.settings.update({ currency: "EUR" })).rejects.toThrow("different number of decimals");
  for (const currency of ["RSD", "JPY", "RSD"]) await dinars.settings.update({ currency });
  await expectDigits(dinars, 0);
});

test("an amount is shown with the shop's decimals, whatever this runtime thinks of its currency", () => {
  const shown = (currency, currencyDigits) =>
    formatMoney(150_050, { currency, currencyDigits, locale: "en" }).replaceAll(/[^\d.,]/g, "");
  expect([shown("HUF", 2), shown("HUF", 0), shown("RSD", 2), shown("RSD", 0)].join(" ")).toBe(
    "1,500.50 150,050 1,500.50 150,050",
  );
});
