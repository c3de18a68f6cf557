import type { Page } from "@playwright/test";

/** The texts on the screen that their boxes cut short, and the tables and grids that have to be scrolled sideways. */
export function textsCutShort(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const ruler = document.createElement("canvas").getContext("2d")!;
    function widthOfPlaceholder(input: HTMLInputElement, style: CSSStyleDeclaration) {
      ruler.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
      return (
        ruler.measureText(input.placeholder).width + parseFloat(style.paddingLeft) + parseFloat(style.paddingRight)
      );
    }
    return [...document.querySelectorAll<HTMLElement>("body *:not(svg, svg *)")].flatMap((box) => {
      const style = getComputedStyle(box);
      // What is a pixel wide is there for screen readers alone.
      if (
        style.overflowX === "visible" ||
        box.clientWidth <= 1 ||
        !box.checkVisibility({ visibilityProperty: true, opacityProperty: true })
      )
        return [];
      const isField = box instanceof HTMLInputElement;
      const text = isField ? box.value || box.placeholder : (box.dataset.words ?? box.innerText.trim());
      const needed = isField && box.value === "" ? widthOfPlaceholder(box, style) : box.scrollWidth;
      const isTooTall = !isField && style.overflowY === "hidden" && box.scrollHeight > box.clientHeight + 3;
      return text && (needed > box.clientWidth + 0.5 || isTooTall) ? [text.slice(0, 80)] : [];
    });
  });
}
