import { IconFlask } from "@tabler/icons-react";
import { lazy } from "react";
import { defineScreen } from "../ui/screen.ts";

export default defineScreen({
  paths: ["/advanced"],
  nav: { strings: "screens/advanced", label: "advanced", icon: IconFlask, order: 90 },
  component: lazy(() => import("./advanced-screen.tsx")),
});
