import { IconSettings } from "@tabler/icons-react";
import { lazy } from "react";
import { defineScreen } from "../ui/screen.ts";

export default defineScreen({
  paths: ["/settings", "/settings/:tab"],
  nav: { strings: "screens/settings", label: "settings", icon: IconSettings, order: 100 },
  component: lazy(() => import("./settings-screen.tsx")),
});
