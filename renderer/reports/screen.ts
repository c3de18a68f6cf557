import { IconChartBar } from "@tabler/icons-react";
import { lazy } from "react";
import { defineScreen } from "../ui/screen.ts";

export default defineScreen({
  paths: ["/reports", "/reports/:report"],
  nav: { strings: "screens/reports", label: "reports", icon: IconChartBar, order: 70 },
  component: lazy(() => import("./reports-screen.tsx")),
});
