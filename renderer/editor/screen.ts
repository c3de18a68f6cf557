import { lazy } from "react";
import { defineScreen } from "../ui/screen.ts";

export default defineScreen({ paths: ["/plans/:id/edit"], component: lazy(() => import("./editor-screen.tsx")) });
