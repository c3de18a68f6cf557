import { adviceRouter } from "./advice/router.ts";
import { appRouter, tasksRouter } from "./app/router.ts";
import { backupsRouter } from "./backups/router.ts";
import { blocksRouter } from "./blocks/router.ts";
import { exportsRouter } from "./exports/router.ts";
import { homeRouter } from "./home/router.ts";
import { importsRouter } from "./imports/router.ts";
import { ledgerRouter } from "./ledger/router.ts";
import { methodsRouter } from "./methods/router.ts";
import { customersRouter, ordersRouter } from "./orders/router.ts";
import { planningRouter } from "./planning/router.ts";
import { plansRouter } from "./plans/router.ts";
import { reportsRouter } from "./reports/router.ts";
import { searchRouter } from "./search/router.ts";
import { gradesRouter, sawsRouter, settingsRouter } from "./settings/router.ts";
import { materialsRouter, panelsRouter } from "./stock/router.ts";

/** All that a window can ask of the shop. A host serves it with the context `{ shop }`. */
export const router = {
  app: appRouter,
  tasks: tasksRouter,
  settings: settingsRouter,
  saws: sawsRouter,
  grades: gradesRouter,
  materials: materialsRouter,
  blocks: blocksRouter,
  panels: panelsRouter,
  ledger: ledgerRouter,
  customers: customersRouter,
  orders: ordersRouter,
  planning: planningRouter,
  plans: plansRouter,
  home: homeRouter,
  search: searchRouter,
  backups: backupsRouter,
  imports: importsRouter,
  exports: exportsRouter,
  reports: reportsRouter,
  advice: adviceRouter,
  methods: methodsRouter,
};
