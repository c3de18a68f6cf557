import { readFileSync } from "node:fs";
import { expect, expectAccessible, test } from "./harness.ts";

const PACKING_LIST = "DISTINTA\nBlocco;Lastra;Lunghezza;Altezza\n0412;01;285;162\n;02;28S;161,5\nTotale;2;;";

test.beforeEach(({ app }) => app.api.app.open({ sample: false }));

test("a packing list is previewed, answered, corrected, imported, exported and undone", async ({ page, app }) => {
  await page.goto("/#/import?kind=panels");
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "list.csv", mimeType: "text/csv", buffer: Buffer.from(PACKING_LIST) });
  await page.getByRole("radio", { name: "cm", exact: true }).click();
  await expect(page.getByText('"28S" is not a length.')).toBeVisible();
  await expect(page.getByRole("button", { name: "Import", exact: true })).toBeDisabled();
  await expectAccessible(page);

  await page.getByLabel("Row 4, column C").fill("284");
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Import 2 panels" }).click();
  await expect(page.getByText("2 panels were added to stock.")).toBeVisible();

  await page.getByRole("button", { name: "Panels", exact: true }).click();
  const download = page.waitForEvent("download");
  await page.getByRole("menuitem", { name: "CSV" }).click();
  expect(readFileSync(await (await download).path(), "utf8")).toContain("0412-02,,,,,0412,284,161.5");

  await page.getByRole("button", { name: "Undo the import of list.csv" }).click();
  await page.getByRole("button", { name: "Undo import" }).click();
  await expect(page.getByText("Undone", { exact: true })).toBeVisible();
  expect((await app.api.panels.list({})).total).toBe(0);
});

test("a dropped file that cannot be read says why, and pasted cells with no header are matched by hand", async ({
  page,
}) => {
  await page.goto("/#/import");
  await page.getByText("Up to 30 MB").waitFor();
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array([0xd0, 0xcf, 0x11, 0xe0])], "old.xls"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  });
  await expect(page.getByText("The workbook is damaged or incomplete")).toBeVisible();

  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "Step\t120 x 30 cm\t4\r\nSill\t95 x 20 cm\t2\r\n");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await page.getByLabel("What column B holds").selectOption("size");
  await page.getByLabel("What column C holds").selectOption("quantity");
  await page.getByRole("button", { name: "Import 6 pieces" }).click();
  await expect(page.getByText("One order with 6 pieces was added.")).toBeVisible();
});

test("a list pasted from an e-mail is read, and a cancelled line can be taken all the same", async ({ page }) => {
  await page.goto("/#/import");
  await page.getByText("Up to 30 MB").waitFor();
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData(
      "text/plain",
      "Hello,\nsizes in cm:\n4 pcs 110 x 30\nBoth polished.\n3 @ 80 x 20 - cancelled",
    );
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await expect(page.getByText("Left out as cancelled.")).toBeVisible();
  await expect(page.getByRole("button", { name: "Import 4 pieces" })).toBeEnabled();
  await expectAccessible(page);
  await page.getByLabel("Take row 5").check();
  await page.getByRole("button", { name: "Import 7 pieces" }).click();
  await expect(page.getByText("One order with 7 pieces was added.")).toBeVisible();
});
