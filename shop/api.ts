import type { RouterClient } from "@orpc/server";
import { adviceRouter } from "./advice/router.ts";
import { appRouter, tasksRouter } from "./app/router.ts";
import { exportsRouter } from "./exports/router.ts";
import { importsRouter } from "./imports/router.ts";
import { methodsRouter } from "./methods/router.ts";
import { reportsRouter } from "./reports/router.ts";
import { gradesRouter, sawsRouter, settingsRouter } from "./settings/router.ts";

/** All that a window can ask of the shop. A host serves it with the context `{ shop }`. */
export const router = {
  app: appRouter,
  tasks: tasksRouter,
  settings: settingsRouter,
  saws: sawsRouter,
  grades: gradesRouter,
  imports: importsRouter,
  exports: exportsRouter,
  reports: reportsRouter,
  advice: adviceRouter,
  methods: methodsRouter,
};

export type Router = typeof router;
export type Api = RouterClient<Router>;
