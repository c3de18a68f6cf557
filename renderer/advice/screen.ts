import { IconBulb } from "@tabler/icons-react";
import { lazy } from "react";
import { defineScreen } from "../ui/screen.ts";
import { adviceStrings } from "./strings.ts";

export default defineScreen({
  paths: ["/advice", "/advice/:tab"],
  nav: { strings: adviceStrings, label: "advice", icon: IconBulb, order: 60 },
  component: lazy(() => import("./advice-screen.tsx")),
});
