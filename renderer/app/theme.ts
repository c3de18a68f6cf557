import { createTheme, type CSSVariablesResolver, type MantineColorsTuple } from "@mantine/core";

function shades(list: string): MantineColorsTuple {
  return list.split(" ").map((hex) => `#${hex}`) as unknown as MantineColorsTuple;
}

// The Sea of Marmara, and stones. In each, shade 7 carries white text and reads on white; shade 4 reads on the dark surfaces.
const sea = shades("edf7f8 daeef1 b8dfe5 90cdd6 6abac7 3d9cad 1f7d8e 16647a 125164 0e3f50");
const limestone = shades("f7f5f1 efece6 e5e1d9 d8d3c9 c4beb2 9b9589 736e64 5c5850 44413b 2b2925");
const basalt = shades("e6e8e9 c9cdd0 a8afb3 90989d 41494e 32393e 282e32 1e2327 171b1e 111416");
const rosso = shades("fdf1ef fbe2de f6c5bd f2a89c ef9183 dd6352 c4432f ab3422 8e2a1b 722115");
const brass = shades("fdf7e8 f9edcf f1dba4 e7c67e dcb068 c2903a 9f6f1c 835811 6c470d 56380a");
const terracotta = shades("fef3ea fce5d2 f8cba6 f3b07b ee9c5c db7a2e b95c14 9c4a0d 803c0b 663009");
const moss = shades("f1f8ed e1f0d9 c5e2b6 a5d190 89c170 60a144 47802f 386826 2d541f 234218");
const azul = shades("eff5fb deeaf6 bfd6ed 9ec1e3 82afda 528cc4 3570ab 295b8e 224a74 1b3a5b");

export const theme = createTheme({
  colors: {
    primary: sea,
    teal: sea,
    gray: limestone,
    dark: basalt,
    red: rosso,
    yellow: brass,
    orange: terracotta,
    green: moss,
    blue: azul,
  },
  primaryColor: "primary",
  primaryShade: 7,
  black: "#1f2325",
  fontFamily: '"Inter Variable", system-ui, sans-serif',
  fontSizes: { xs: "0.75rem", sm: "0.84375rem", md: "0.875rem", lg: "1rem", xl: "1.1875rem" },
  headings: {
    fontWeight: "620",
    sizes: {
      h1: { fontSize: "1.4375rem", lineHeight: "1.25" },
      h2: { fontSize: "0.96875rem", lineHeight: "1.35" },
      h3: { fontSize: "0.875rem", lineHeight: "1.4" },
      h4: { fontSize: "0.84375rem", lineHeight: "1.4" },
    },
  },
  defaultRadius: "md",
  radius: { xs: "2px", sm: "4px", md: "6px", lg: "10px", xl: "16px" },
  cursorType: "pointer",
  respectReducedMotion: true,
  components: {
    Badge: { defaultProps: { variant: "light", radius: "sm" }, styles: { root: { textTransform: "none" } } },
    InputWrapper: { defaultProps: { inputWrapperOrder: ["label", "input", "description", "error"] } },
    Modal: { defaultProps: { centered: true, radius: "lg", transitionProps: { duration: 0 } } },
    Menu: { defaultProps: { shadow: "md", position: "bottom-end" } },
    Select: { defaultProps: { allowDeselect: false, checkIconPosition: "right" } },
    Tooltip: { defaultProps: { openDelay: 300, events: { hover: true, focus: true, touch: false } } },
  },
});

/** Mantine's own tints for badges and quiet buttons are nearly black on a dark surface. */
function darkTints(): Record<string, string> {
  return Object.fromEntries(
    Object.keys(theme.colors ?? {}).flatMap((name) => {
      const colour = `--mantine-color-${name}`;
      const tint = (percent: number): string => `color-mix(in srgb, var(${colour}-6) ${percent}%, ${basalt[7]})`;
      return [
        [`${colour}-light`, tint(24)],
        [`${colour}-light-hover`, tint(36)],
        [`${colour}-light-color`, `var(${colour}-2)`],
      ];
    }),
  );
}

export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    "--mantine-color-dimmed": limestone[7],
    "--mantine-color-placeholder": limestone[6],
    "--mantine-color-error": rosso[7],
    "--canvas": limestone[0],
    "--line": limestone[2],
    "--tint": "#faf9f6",
    "--selected": sea[0],
    "--slab": "#f4f2ed",
    "--vein": "#d9d7d2",
    "--chart-1": sea[6],
    "--chart-2": brass[5],
    "--chart-3": moss[6],
    "--chart-4": rosso[6],
    "--chart-5": "#7d5fa3",
    "--chart-6": limestone[5],
  },
  dark: {
    ...darkTints(),
    "--mantine-color-placeholder": "#99a1a6",
    "--mantine-color-error": rosso[4],
    "--canvas": basalt[8],
    "--line": basalt[5],
    "--tint": "#23292d",
    "--selected": "#1b3039",
    "--slab": "#394045",
    "--vein": "#4b5359",
    "--chart-1": sea[4],
    "--chart-2": brass[4],
    "--chart-3": moss[4],
    "--chart-4": rosso[4],
    "--chart-5": "#b79fd6",
    "--chart-6": basalt[3],
  },
});
