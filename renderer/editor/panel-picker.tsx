import { Modal, Text, TextInput } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { memo, type ReactNode, useMemo, useState } from "react";
import type { OfferedPanel } from "../../shop/editing/types.ts";
import { emptyPanel, type LaidPanel } from "../../solver/edit/arrangement.ts";
import type { Judged } from "../../solver/edit/faults.ts";
import { swapPanel, type Swap } from "../../solver/edit/panel-edits.ts";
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
            <Offers panels={rows} replacing={replacing} onClose={onClose} />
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

type Spare = OfferedPanel & { alike: number };

interface Offer {
  panel: Spare;
  swap?: Judged<Swap>;
  /** What the swap does to the profit. */
  gain?: number;
}

const displacedBy = ({ swap }: Offer): number =>
  swap?.fault ? Number.MAX_SAFE_INTEGER : (swap?.result.displaced.length ?? 0);

/** Swaps that keep the most pieces come first, and of those the most profitable. */
const Offers = memo(function Offers({
  panels,
  replacing,
  onClose,
}: Omit<PickerProps, "planId"> & { panels: Spare[] }): ReactNode {
  const t = useStrings("screens/editor");
  const format = useFormat();
  const { editor, arrangement, job: known } = useEditing();
  const job = useMemo(() => knowing(known, panels), [known, panels]);
  const words = useWords(job);
  const { profit } = figuresOf(job, arrangement);
  const offers = panels
    .map((panel): Offer => {
      const swap = replacing && swapPanel(job, arrangement, replacing.id, panel.id);
      return { panel, swap, gain: swap?.result && figuresOf(job, swap.result.arrangement).profit - profit };
    })
    .sort((a, b) => displacedBy(a) - displacedBy(b) || (b.gain ?? 0) - (a.gain ?? 0));

  function choose({ panel, swap }: Offer): void {
    if (swap?.result) editor.swap(panel, swap.result);
    else editor.open(panel);
    onClose();
  }

  return offers.map((offer) => {
    const { panel, swap, gain } = offer;
    const { copy, alike } = panel;
    const laid = swap?.result?.arrangement.find(({ id }) => id === panel.id) ?? emptyPanel(panel.id);
    const count = displacedBy(offer);
    const facts = [
      ...(["lot", "grade", "rack"] as const).map((field) => copy[field] && `${t(field)} ${copy[field]}`),
      panel.id < 0 && t("stillToCome", { parent: copy.madeBy?.number ?? "" }),
    ];
    return (
      <li key={panel.id}>
        <button type="button" disabled={swap?.fault !== undefined} onClick={() => choose(offer)}>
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
          <span data-tone={count > 0 ? "bad" : undefined}>
            {!swap && <b>{format.money(copy.cost)}</b>}
            {gain !== undefined && (
              <b>{gain === 0 ? t("sameProfit") : `${t("profit")} ${signed(gain, format.money)}`}</b>
            )}
            {swap?.fault && <small>{words.fault(swap.fault, laid, replacing?.pieces[0].piece)}</small>}
            {swap?.result && <small>{count > 0 ? t("displaced", { count }) : t("allFit")}</small>}
          </span>
        </button>
      </li>
    );
  });
});
