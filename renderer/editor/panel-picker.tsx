import { Modal, Text, TextInput } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { memo, type ReactNode, useState } from "react";
import type { OfferedPanel } from "../../shop/editing/types.ts";
import { emptyPanel, type LaidPanel } from "../../solver/edit/arrangement.ts";
import { swapPanel } from "../../solver/edit/panel-edits.ts";
import { Loaded, query, useFormat, useStrings } from "../ui/index.ts";
import { figuresOf } from "./figures.ts";
import { knowing } from "./session.ts";
import { Thumbnail } from "./thumbnail.tsx";
import { useEditing } from "./use-editor.ts";
import { signed, useWords } from "./words.ts";

interface PickerProps {
  planId: number;
  /** The panel to replace. Without one, a further panel is opened. */
  replacing?: LaidPanel;
  onClose: () => void;
}

/** The stock that the draft could take. For a swap, each shows what would become of the pieces and of the profit. */
export function PanelPicker({ planId, replacing, onClose }: PickerProps): ReactNode {
  const t = useStrings("screens/editor");
  const { job, arrangement, words } = useEditing();
  const [search, setSearch] = useState("");
  const [text] = useDebouncedValue(search, 150);
  const materialId = replacing?.pieces.length ? job.panels.get(replacing.id)?.copy.materialId : undefined;
  const input = { id: planId, materialId, text, exceptIds: arrangement.map(({ id }) => id) };
  const spare = useQuery(query.editing.spare.queryOptions({ input, placeholderData: keepPreviousData, gcTime: 0 }));
  const title = replacing ? t("swapTitle", { panel: words.panel(replacing.id) }) : t("openTitle");
  return (
    <Modal opened onClose={onClose} title={title} size={720} closeButtonProps={{ "aria-label": t("cancel") }}>
      <TextInput
        data-autofocus
        aria-label={t("findPanel")}
        placeholder={t("findPanel")}
        maxLength={200}
        value={search}
        onChange={(event) => setSearch(event.target.value)}
      />
      <Loaded query={spare}>
        {({ rows, total }) => (
          <ul className="editor-offers">
            {rows.map((panel) => (
              <Offer key={panel.id} panel={panel} replacing={replacing} onClose={onClose} />
            ))}
            {(total === 0 || total > rows.length) && (
              <Text component="li" size="sm" c="dimmed" p="sm">
                {total > 0 ? t("andMore", { count: total - rows.length }) : t(text === "" ? "noSpare" : "noMatch")}
              </Text>
            )}
          </ul>
        )}
      </Loaded>
    </Modal>
  );
}

type OfferProps = Omit<PickerProps, "planId"> & { panel: OfferedPanel & { alike: number } };

const Offer = memo(function Offer({ panel, replacing, onClose }: OfferProps): ReactNode {
  const t = useStrings("screens/editor");
  const format = useFormat();
  const editing = useEditing();
  const { editor, arrangement } = editing;
  const job = knowing(editing.job, [panel]);
  const words = useWords(job);
  const { copy, alike } = panel;
  const swap = replacing && swapPanel(job, arrangement, replacing.id, panel.id);
  const laid = swap?.result?.arrangement.find(({ id }) => id === panel.id) ?? emptyPanel(panel.id);
  const gain =
    swap?.result && figuresOf(job, swap.result.arrangement).profit - figuresOf(editing.job, arrangement).profit;
  const [first] = swap?.result?.displaced ?? [];
  let outcome = swap && t("allFit");
  if (swap?.fault) outcome = words.fault(swap.fault, laid, replacing?.pieces[0].piece);
  else if (swap && first) outcome = t("displaced", { count: swap.result.displaced.length });
  const facts = [
    copy.lot && `${t("lot")} ${copy.lot}`,
    copy.grade && `${t("grade")} ${copy.grade}`,
    copy.rack && `${t("rack")} ${copy.rack}`,
  ];

  function choose(): void {
    if (swap?.result) editor.swap(panel, swap.result);
    else editor.open(panel);
    onClose();
  }

  return (
    <li>
      <button type="button" disabled={swap?.fault !== undefined} onClick={choose}>
        <span className="editor-offer-drawing">
          <Thumbnail job={job} laid={laid} />
        </span>
        <span>
          <b>{words.panel(panel.id)}</b> {alike > 1 && t("firstOfAlike", { count: alike })}
          <small>
            {format.material(copy)} · {format.size(copy.length, copy.width, "stock")}
          </small>
          <small>{facts.filter(Boolean).join(" · ")}</small>
        </span>
        <span data-tone={swap?.fault || first ? "bad" : undefined}>
          {gain === undefined ? (
            <b>{format.money(copy.cost)}</b>
          ) : (
            <b>{`${t("profit")} ${signed(gain, format.money)}`}</b>
          )}
          <small>{outcome}</small>
        </span>
      </button>
    </li>
  );
});
