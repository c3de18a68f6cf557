import { IconSettings } from "@tabler/icons-react";
import { lazy } from "react";
import { defineScreen } from "../ui/screen.ts";
import { settingsStrings } from "./strings.ts";

export default defineScreen({
  paths: ["/settings", "/settings/:tab"],
  nav: { strings: settingsStrings, label: "settings", icon: IconSettings, order: 100 },
  component: lazy(() => import("./settings-screen.tsx")),
});
