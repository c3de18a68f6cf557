import { IconFlask } from "@tabler/icons-react";
import { lazy } from "react";
import { defineScreen } from "../ui/screen.ts";
import { advancedStrings } from "./strings.ts";

export default defineScreen({
  paths: ["/advanced"],
  nav: { strings: advancedStrings, label: "advanced", icon: IconFlask, order: 90 },
  component: lazy(() => import("./advanced-screen.tsx")),
});
