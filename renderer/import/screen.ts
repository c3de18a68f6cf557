import { IconFileImport } from "@tabler/icons-react";
import { lazy } from "react";
import { defineScreen } from "../ui/screen.ts";

export default defineScreen({
  paths: ["/import"],
  nav: { strings: "screens/import", label: "import", icon: IconFileImport, order: 80 },
  component: lazy(() => import("./import-screen.tsx")),
});
