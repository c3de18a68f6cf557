import { IconChartBar } from "@tabler/icons-react";
import { lazy } from "react";
import { defineScreen } from "../ui/screen.ts";
import { reportStrings } from "./strings.ts";

export default defineScreen({
  paths: ["/reports", "/reports/:report"],
  nav: { strings: reportStrings, label: "reports", icon: IconChartBar, order: 70 },
  component: lazy(() => import("./reports-screen.tsx")),
});
