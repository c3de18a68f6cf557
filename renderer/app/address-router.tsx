import { createContext, type ReactNode, startTransition, use, useEffect, useState } from "react";
import { Router } from "wouter";
import { currentAddress, navigate, onAddressChange, pathOf } from "../ui/address.ts";

const AddressContext = createContext("/");

function useHashPath(): [string, typeof navigate] {
  return [pathOf(use(AddressContext)), navigate];
}
useHashPath.hrefs = (href: string): string => `#${href}`;

function useHashSearch(): string {
  const address = use(AddressContext);
  return address.slice(pathOf(address).length + 1);
}

export function AddressRouter({ children }: { children: ReactNode }): ReactNode {
  const [address, setAddress] = useState(currentAddress);
  useEffect(
    () =>
      onAddressChange((next, previous) => {
        // Outside a transition, React shows a spinner while a screen's code loads, and holds it for 300 ms.
        if (pathOf(next) === pathOf(previous)) setAddress(next);
        else startTransition(() => setAddress(next));
      }),
    [],
  );
  return (
    <AddressContext value={address}>
      <Router hook={useHashPath} searchHook={useHashSearch}>
        {children}
      </Router>
    </AddressContext>
  );
}
