import { IconHome } from "@tabler/icons-react";
import { defineScreen } from "../ui/screen.ts";
import { HomeScreen } from "./home-screen.tsx";

export default defineScreen({
  paths: ["/"],
  nav: { strings: "screens/home", label: "home", icon: IconHome, order: 10 },
  component: HomeScreen,
});
