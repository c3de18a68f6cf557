import { Button, Group, NativeSelect, SegmentedControl } from "@mantine/core";
import { useId, type ReactNode } from "react";
import type { ImportKind } from "../../shop/imports/columns/fields.ts";
import type { Preview, RowFilter } from "../../shop/imports/preview.ts";
import type { Imported } from "../../shop/imports/store/import-list.ts";
import { api } from "../host/api.ts";
import { Loaded, Page, useAction, useFormat, useStrings, useUnsaved } from "../ui/index.ts";
import { Checks } from "./checks.tsx";
import { DetailsForm } from "./details-form.tsx";
import type { OpenedFile } from "./file-drop.tsx";
import { PreviewTable } from "./preview-table.tsx";
import { Notes } from "./remarks.tsx";
import { useImport, type ImportDraft } from "./use-import.ts";

const FILTERS: RowFilter[] = ["all", "attention", "leftOut"];
const HEADER_ROWS_OFFERED = 30;

interface PreviewPageProps {
  file: OpenedFile;
  kind: ImportKind;
  kindChoice: ReactNode;
  onClose: (imported?: Imported) => void;
}

export function PreviewPage({ file: { uploadId, name }, kind, kindChoice, onClose }: PreviewPageProps): ReactNode {
  const t = useStrings("screens/import");
  const format = useFormat();
  const formId = useId();
  const draft = useImport(uploadId, kind);
  const commit = useAction(() => api.imports.commit(draft.request), { onSuccess: onClose });
  const { corrections, fields } = draft.request.choices;
  useUnsaved(corrections !== undefined || fields !== undefined);

  function cancel(): void {
    // The shop lets go of the file in time anyway, so a failure here is of no concern.
    api.imports.close({ uploadId }).catch(() => undefined);
    onClose();
  }
  const { isReady = false, totals } = draft.preview.data ?? {};
  const count = totals?.quantity ?? 0;
  const actions = (
    <>
      <Button variant="default" onClick={cancel} disabled={commit.isPending}>
        {t("cancel")}
      </Button>
      <Button type="submit" form={formId} disabled={!isReady || !draft.isCurrent} loading={commit.isPending}>
        {isReady
          ? t(kind === "panels" ? "importPanels" : "importPieces", { count, number: format.number(count) })
          : t("import")}
      </Button>
    </>
  );
  return (
    <Page title={name} subtitle={t("nothingStored")} actions={actions} fill>
      <Loaded query={draft.preview}>
        {(preview) => (
          <div className="import-preview">
            <Group gap="xs" justify="space-between">
              <Group gap="xs">
                {kindChoice}
                <SheetChoices preview={preview} draft={draft} />
              </Group>
              <SegmentedControl
                aria-label={t("show")}
                size="xs"
                value={draft.view.filter}
                onChange={(filter) => draft.show(filter)}
                data={FILTERS.map((value) => ({
                  value,
                  label: t(value, { number: format.number(preview.counts[value]) }),
                }))}
              />
            </Group>
            <aside aria-label={t("checks")} tabIndex={0}>
              <Checks preview={preview} draft={draft}>
                <DetailsForm id={formId} preview={preview} draft={draft} onSubmit={() => commit.mutate()} />
              </Checks>
            </aside>
            <div className="import-reading">
              <PreviewTable preview={preview} draft={draft} />
              <Notes preview={preview} />
            </div>
          </div>
        )}
      </Loaded>
    </Page>
  );
}

function SheetChoices({
  preview: { sheets, sheet, headerRow },
  draft,
}: {
  preview: Preview;
  draft: ImportDraft;
}): ReactNode {
  const t = useStrings("screens/import");
  const rows = Array.from({ length: Math.max(HEADER_ROWS_OFFERED, headerRow) + 1 }, (_, row) => ({
    value: String(row),
    label: `${t("headerRow")}: ${row === 0 ? t("noHeader") : row}`,
  }));
  return (
    <>
      {sheets.length > 1 && (
        <NativeSelect
          aria-label={t("sheet")}
          maw={200}
          data={sheets.map((name) => ({ value: name, label: `${t("sheet")}: ${name}` }))}
          value={sheet}
          onChange={(event) => draft.answer("sheet", event.currentTarget.value)}
        />
      )}
      <NativeSelect
        aria-label={t("headerRow")}
        data={rows}
        value={headerRow}
        onChange={(event) => draft.setHeaderRow(Number(event.currentTarget.value))}
      />
    </>
  );
}
