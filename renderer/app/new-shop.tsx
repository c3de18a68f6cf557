import { SimpleGrid } from "@mantine/core";
import type { ReactNode } from "react";
import { CurrencySelect, UnitSelect } from "../settings/choices.tsx";
import { TextField } from "../ui/inputs.tsx";
import { useStrings } from "../ui/preferences.ts";
import type { NewShop } from "./new-shop-guess.ts";

export function NewShopFields({ shop, onChange }: { shop: NewShop; onChange: (shop: NewShop) => void }): ReactNode {
  const t = useStrings("screens/app");
  return (
    <>
      <TextField
        label={t("shopName")}
        value={shop.shopName}
        onChange={(shopName) => onChange({ ...shop, shopName })}
        data-autofocus
      />
      <SimpleGrid cols={2} spacing="sm">
        <UnitSelect value={shop.unit} onChange={(unit) => onChange({ ...shop, unit })} />
        <CurrencySelect value={shop.currency} onChange={(currency) => onChange({ ...shop, currency })} />
      </SimpleGrid>
    </>
  );
}
