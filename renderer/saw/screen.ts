import { IconCut } from "@tabler/icons-react";
import { lazy } from "react";
import { defineScreen } from "../ui/screen.ts";

export default [
  defineScreen({
    paths: ["/saw"],
    nav: { strings: "screens/saw", label: "saw", icon: IconCut, order: 50 },
    component: lazy(() => import("./saw-list-screen.tsx")),
  }),
  defineScreen({ paths: ["/saw/:id"], bare: true, component: lazy(() => import("./saw-screen.tsx")) }),
];
