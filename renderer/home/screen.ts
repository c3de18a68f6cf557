import { IconHome } from "@tabler/icons-react";
import { defineScreen } from "../ui/screen.ts";
import { HomeScreen } from "./home-screen.tsx";
import { homeStrings } from "./strings.ts";

export default defineScreen({
  paths: ["/"],
  nav: { strings: homeStrings, label: "home", icon: IconHome, order: 10 },
  component: HomeScreen,
});
