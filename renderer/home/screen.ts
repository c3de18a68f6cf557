import { IconHome } from "@tabler/icons-react";
import { lazy } from "react";
import { defineScreen } from "../ui/screen.ts";
import { homeStrings } from "./strings.ts";

export default defineScreen({
  paths: ["/"],
  nav: { strings: homeStrings, label: "home", icon: IconHome, order: 10 },
  component: lazy(() => import("./home-screen.tsx")),
});
