import { IconBulb } from "@tabler/icons-react";
import { lazy } from "react";
import { defineScreen } from "../ui/screen.ts";

export default defineScreen({
  paths: ["/advice", "/advice/:tab"],
  nav: { strings: "screens/advice", label: "advice", icon: IconBulb, order: 60 },
  component: lazy(() => import("./advice-screen.tsx")),
});
