import "./search.css";
import { Modal, Text, TextInput } from "@mantine/core";
import { IconSearch } from "@tabler/icons-react";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type KeyboardEvent, type ReactNode, useId, useState } from "react";
import { useLocation } from "wouter";
import type { SearchHit } from "../../shop/search/search.ts";
import { useFormat } from "../ui/format.ts";
import { useStrings } from "../ui/preferences.ts";
import { query, queryClient } from "../ui/queries.ts";
import { hrefOf } from "./codes.ts";
import { describeHit } from "./describe-hit.ts";

export function SearchDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useStrings("screens/search");
  const listId = useId();
  const [, navigate] = useLocation();
  const [text, setText] = useState("");
  const [position, setPosition] = useState(0);
  const search = query.search.find.queryOptions({ input: { text } });
  const { data: hits = [], isPlaceholderData, error } = useQuery({ ...search, placeholderData: keepPreviousData });

  function open(hit: SearchHit | undefined): void {
    if (!hit) return;
    onClose();
    navigate(hrefOf(hit, text));
  }
  function onKeyDown(event: KeyboardEvent): void {
    // A scanner presses Enter before the answer to its last character has come.
    if (event.key === "Enter")
      queryClient.fetchQuery(search).then(
        (fresh) => open(fresh[position]),
        () => {},
      );
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || hits.length === 0) return;
    event.preventDefault();
    const next = (position + step + hits.length) % hits.length;
    setPosition(next);
    document.getElementById(`${listId}-${next}`)?.scrollIntoView({ block: "nearest" });
  }
  return (
    <Modal.Root opened onClose={onClose} size={640} radius="lg" yOffset="12vh" transitionProps={{ duration: 0 }}>
      <Modal.Overlay />
      <Modal.Content aria-label={t("search")}>
        <TextInput
          size="lg"
          variant="unstyled"
          className="search-input"
          leftSection={<IconSearch size={18} />}
          placeholder={t("placeholder")}
          aria-label={t("search")}
          role="combobox"
          aria-expanded={hits.length > 0}
          aria-controls={listId}
          aria-activedescendant={hits[position] && `${listId}-${position}`}
          autoFocus
          data-autofocus
          maxLength={200}
          value={text}
          onChange={(event) => {
            setText(event.currentTarget.value);
            setPosition(0);
          }}
          onKeyDown={onKeyDown}
        />
        <div id={listId} role="listbox" aria-label={t("search")} className="search-hits" hidden={hits.length === 0}>
          {hits.map((hit, index) => (
            <div
              key={`${hit.kind} ${hit.id}`}
              id={`${listId}-${index}`}
              role="option"
              aria-selected={index === position}
              onClick={() => open(hit)}
              onMouseMove={() => setPosition(index)}
            >
              <Hit hit={hit} />
            </div>
          ))}
        </div>
        {hits.length === 0 && (
          <Text c="dimmed" p="md" size="sm" role="status">
            {error?.message ?? (text.trim() === "" || isPlaceholderData ? t("hint") : t("nothing", { text }))}
          </Text>
        )}
      </Modal.Content>
    </Modal.Root>
  );
}

function Hit({ hit }: { hit: SearchHit }): ReactNode {
  const t = useStrings("screens/search");
  const { icon: Symbol, title, details } = describeHit(hit, useFormat());
  return (
    <>
      <Symbol size={18} stroke={1.6} style={{ flex: "none" }} />
      <Text fw={560} flex="none" maw={280} truncate>
        {title}
      </Text>
      <Text size="sm" c="dimmed" flex={1} truncate>
        {details.filter(Boolean).join(" · ")}
      </Text>
      <Text size="xs" c="dimmed">
        {t(hit.kind)}
      </Text>
    </>
  );
}
