import { IconLayoutBoardSplit } from "@tabler/icons-react";
import { lazy } from "react";
import { defineScreen } from "../ui/screen.ts";

export default [
  defineScreen({
    paths: ["/plans"],
    nav: { strings: "screens/plans", label: "plans", icon: IconLayoutBoardSplit, order: 40 },
    component: lazy(() => import("./plan-list.tsx")),
  }),
  defineScreen({ paths: ["/plans/new"], component: lazy(() => import("./new/new-plan.tsx")) }),
  defineScreen({ paths: ["/plans/solving/:taskId"], component: lazy(() => import("./solving/solving-screen.tsx")) }),
  defineScreen({ paths: ["/plans/:id/change"], component: lazy(() => import("./change/change-screen.tsx")) }),
  defineScreen({ paths: ["/plans/:id"], component: lazy(() => import("./plan/plan-screen.tsx")) }),
];
