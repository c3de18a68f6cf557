import "@fontsource-variable/inter/wght.css";
import "@mantine/core/styles.css";
import "@mantine/notifications/styles.css";
import "./app/app.css";
import "./ui/kit.css";
import "./ui/print.css";
import { QueryClientProvider } from "@tanstack/react-query";
import { createRoot } from "react-dom/client";
import { App } from "./app/app.tsx";
import { printInLight } from "./app/print-in-light.ts";
import { host } from "./host/host.ts";
import { learnRegion } from "./host/region.ts";
import { queryClient } from "./ui/queries.ts";

const describe = (error: unknown): string => (error instanceof Error && error.stack) || String(error);
addEventListener("error", (event) => host.logError(describe(event.error ?? event.message)));
addEventListener("unhandledrejection", (event) => host.logError(describe(event.reason)));
printInLight();
await learnRegion(host);

createRoot(document.querySelector("#root")!).render(
  <QueryClientProvider client={queryClient}>
    <App />
  </QueryClientProvider>,
);
