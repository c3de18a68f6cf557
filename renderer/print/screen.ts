import { lazy } from "react";
import { defineScreen } from "../ui/screen.ts";

export default [
  defineScreen({ paths: ["/print/plan/:id"], bare: true, component: lazy(() => import("./sheets-screen.tsx")) }),
  defineScreen({
    paths: ["/print/plan/:id/labels"],
    bare: true,
    component: lazy(() => import("./plan-labels-screen.tsx")),
  }),
  defineScreen({ paths: ["/print/labels"], bare: true, component: lazy(() => import("./stock-labels-screen.tsx")) }),
];
