import { IconClipboardList } from "@tabler/icons-react";
import { lazy } from "react";
import { defineScreen } from "../ui/screen.ts";

export default [
  defineScreen({
    paths: ["/orders"],
    nav: { strings: "screens/orders", label: "orders", icon: IconClipboardList, order: 20 },
    component: lazy(() => import("./order-list.tsx")),
  }),
  defineScreen({ paths: ["/orders/customers"], component: lazy(() => import("./customers/customer-list.tsx")) }),
  defineScreen({ paths: ["/orders/customer/:id"], component: lazy(() => import("./customers/customer-page.tsx")) }),
  defineScreen({ paths: ["/orders/:id"], component: lazy(() => import("./editor/order-page.tsx")) }),
];
