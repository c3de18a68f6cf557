const SCHEME = "data-mantine-color-scheme";

/** Paper is white, and the dark theme's text would be too pale on it. */
export function printInLight(): void {
  const root = document.documentElement;
  addEventListener("beforeprint", () => {
    if (root.getAttribute(SCHEME) !== "dark") return;
    root.setAttribute(SCHEME, "light");
    addEventListener("afterprint", () => root.setAttribute(SCHEME, "dark"), { once: true });
  });
}
