export interface Palette {
  ink: string;
  /** The ground, and what hides a line behind a number. */
  paper: string;
  hatch: string;
  piece: string;
  remnant: string;
  defect: string;
  /** The cut that is next. */
  accent: string;
}

export const PAPER: Palette = {
  ink: "#000",
  paper: "#fff",
  hatch: "#777",
  piece: "#fff",
  remnant: "#ddd",
  defect: "#000",
  accent: "#000",
};

/** Follows the page's `color-scheme`. */
export const SCREEN: Palette = {
  ink: "light-dark(#1f2933, #e9ecef)",
  paper: "light-dark(#fff, #242424)",
  hatch: "light-dark(#adb5bd, #5c636a)",
  piece: "light-dark(#e3eefa, #26405c)",
  remnant: "light-dark(#d9f2de, #24482f)",
  defect: "light-dark(#c92a2a, #ff8787)",
  accent: "light-dark(#d9480f, #ffa94d)",
};
