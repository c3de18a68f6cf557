import { expect, test } from "vitest";
import descriptions from "../../language/en/screens/advanced-method.json" with { type: "json" };
import reasons from "../../language/en/shop/methods.json" with { type: "json" };
import { allMethods } from "../../solver/catalogue.ts";
import { REFUSALS } from "../../solver/format/refusals.ts";

test("the app has words for every method and every refusal", async () => {
  const names = (await allMethods()).map(({ name }) => name);
  expect(Object.keys(descriptions)).toEqual(expect.arrayContaining(names));
  expect(Object.keys(reasons)).toEqual(expect.arrayContaining(Object.keys(REFUSALS)));
});
