import type { Page } from "@playwright/test";

/** Measures every text on the printed pages: what overlaps, what leaves its page or label, and pages with nothing on them. */
export function textFaults(page: Page) {
  return page.$$eval(".sheet", (sheets) =>
    sheets.flatMap((sheet, index) => {
      const faults: string[] = [];
      const paper = sheet.getBoundingClientRect();
      // The browser rounds a text's box outwards to its own units.
      const slack = 0.5;
      const unprintable = (4 * 96) / 25.4;
      const texts = [...sheet.querySelectorAll("text")]
        .map((element) => ({ element, text: element.textContent, box: element.getBoundingClientRect() }))
        .sort((a, b) => a.box.top - b.box.top);
      const leaves = (box: DOMRect, room: DOMRect, margin: number) =>
        Math.min(box.left - room.left, room.right - box.right, box.top - room.top, room.bottom - box.bottom) < margin;

      for (const [n, { element, text, box }] of texts.entries()) {
        const label = element.closest(".label")?.querySelector(".label-edge")?.getBoundingClientRect();
        if (leaves(box, paper, unprintable) || (label && leaves(box, label, 0))) faults.push(`"${text}" is clipped`);
        for (let next = n + 1; next < texts.length && texts[next].box.top < box.bottom - slack; next++) {
          const other = texts[next];
          if (Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left) > slack) {
            faults.push(`"${text}" overlaps "${other.text}"`);
          }
        }
      }
      // Between the header and the footer.
      const inBody = ({ box }: { box: DOMRect }) => box.top > paper.top + 70 && box.bottom < paper.bottom - 60;
      if (!texts.some(inBody) && !sheet.querySelector(".label")) faults.push("it is empty");
      return faults.map((fault) => `page ${index + 1}: ${fault}`);
    }),
  );
}
