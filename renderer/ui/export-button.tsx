import { Button, Menu, type ButtonProps } from "@mantine/core";
import { IconDownload, IconFileTypeCsv, IconFileTypeXls } from "@tabler/icons-react";
import type { ReactNode } from "react";
import type { ExportFormat, ExportTable } from "../../shop/exports/table.ts";
import { api } from "../host/api.ts";
import { host } from "../host/host.ts";
import { sendInParts } from "../host/in-parts.ts";
import { regionalLocale } from "../host/region.ts";
import { useStrings } from "./preferences.ts";
import { useAction } from "./queries.ts";

export type { ExportTable };

interface SaveSpreadsheetProps extends Pick<ButtonProps, "size" | "variant"> {
  /** The file's name, without its extension. */
  name: string;
  label: string;
  write: (options: { format: ExportFormat; locale: string }) => Promise<Blob>;
}

/** A button that offers a spreadsheet as xlsx or CSV. */
export function SaveSpreadsheet({
  name,
  label,
  write,
  size = "compact-xs",
  variant = "subtle",
}: SaveSpreadsheetProps): ReactNode {
  const t = useStrings("screens/export");
  const save = useAction(async (format: ExportFormat) => {
    // Excel follows the computer's region, whatever the shop's language.
    const file = await write({ format, locale: regionalLocale() });
    return host.saveFile(`${name.replace(/[\\/:*?"<>|\p{Cc}]/gu, "-").slice(0, 120)}.${format}`, file);
  });
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button
          className="no-print"
          variant={variant}
          size={size}
          leftSection={<IconDownload size={14} />}
          loading={save.isPending}
        >
          {label}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item leftSection={<IconFileTypeXls size={16} />} onClick={() => save.mutate("xlsx")}>
          {t("xlsx")}
        </Menu.Item>
        <Menu.Item leftSection={<IconFileTypeCsv size={16} />} onClick={() => save.mutate("csv")}>
          {t("csv")}
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}

interface ExportButtonProps extends Pick<SaveSpreadsheetProps, "name" | "size" | "variant"> {
  /** Titles go without their units, which are added. */
  getTable: () => ExportTable | Promise<ExportTable>;
}

export function ExportButton({ getTable, ...button }: ExportButtonProps): ReactNode {
  const t = useStrings("screens/export");
  return (
    <SaveSpreadsheet
      {...button}
      label={t("export")}
      write={async (options) =>
        api.exports.table({ table: await sendInParts(api, new Blob([JSON.stringify(await getTable())])), ...options })
      }
    />
  );
}
