import { Alert, Button, Group, Stack } from "@mantine/core";
import { IconAlertTriangle, IconCircleCheck, IconInfoCircle, IconPrinter } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link, useSearchParams } from "wouter";
import type { PlanDetail } from "../../../shop/plans/types.ts";
import type { Revision } from "../../../shop/revising/types.ts";
import { Loaded, query, Section, TextLink, useFormat, useStrings } from "../../ui/index.ts";
import { DifferenceList, usePaperwork } from "./difference-list.tsx";

/** Prints what has changed after revision `since`, if any of that is still to cut. */
function PrintChanges({ detail, since }: { detail: PlanDetail; since: number }): ReactNode {
  const t = useStrings("screens/revision");
  const waiting = detail.panels.filter(({ state }) => state === "reserved");
  const link = (path: string, name: "printChanged" | "printLabels"): ReactNode => (
    <Button
      size="xs"
      variant={name === "printChanged" ? "filled" : "default"}
      component={Link}
      href={`/print/plan/${detail.id}${path}?since=${since}`}
      leftSection={<IconPrinter size={14} />}
    >
      {t(name)}
    </Button>
  );
  return (
    <Group gap="xs">
      {waiting.some(({ layout }) => detail.sheets[layout].revision > since) && link("", "printChanged")}
      {waiting.some(({ revision }) => revision > since) && link("/labels", "printLabels")}
    </Group>
  );
}

function Applied({ detail, revision }: { detail: PlanDetail; revision: Revision }): ReactNode {
  const t = useStrings("screens/revision");
  return (
    <Alert color="green" role="status" icon={<IconCircleCheck />} title={t("applied", { revision: revision.revision })}>
      <Group justify="space-between" gap="xs">
        {usePaperwork(revision).join(" ")}
        <PrintChanges detail={detail} since={revision.revision - 1} />
      </Group>
    </Alert>
  );
}

/** Above a plan: that a scanned code is outdated (`?scanned=`), what to print after a change (`?applied`), and changes that wait. */
export function RevisionNotices({ detail }: { detail: PlanDetail }): ReactNode {
  const t = useStrings("screens/revision");
  const { id, state } = detail;
  const [search] = useSearchParams();
  const text = search.get("scanned") ?? "";
  const hits = useQuery(query.search.find.queryOptions({ input: { text }, enabled: text !== "" })).data;
  const outdated = hits?.flatMap((hit) => (hit.kind === "plan" && hit.id === id ? (hit.outdated ?? []) : [])).at(0);
  const isApplied = search.has("applied");
  const latest = useQuery(query.revisions.list.queryOptions({ input: { id }, enabled: isApplied })).data?.at(0);
  const isReleased = state === "released";
  const drafts = useQuery(
    query.plans.list.queryOptions({ input: { changesPlanId: id, withChanges: true, limit: 1 }, enabled: isReleased }),
  );
  const waiting = isReleased && drafts.data?.rows.at(0);
  return (
    <>
      {outdated && (
        <Alert color="red" icon={<IconAlertTriangle />} title={t("outdatedTitle", { code: text })}>
          <Group justify="space-between" gap="xs">
            {outdated}
            <PrintChanges detail={detail} since={1} />
          </Group>
        </Alert>
      )}
      {isApplied && latest && <Applied detail={detail} revision={latest} />}
      {waiting && (
        <Alert color="blue" role="note" py="xs" icon={<IconInfoCircle />}>
          {t("changeWaits")} <TextLink href={`/plans/${waiting.id}`}>{t("seeDifferences")}</TextLink>
        </Alert>
      )}
    </>
  );
}

export function RevisionHistory({ detail }: { detail: PlanDetail }): ReactNode {
  const t = useStrings("screens/revision");
  const format = useFormat();
  const revisions = useQuery(query.revisions.list.queryOptions({ input: { id: detail.id } }));
  return (
    <Loaded query={revisions}>
      {(all) => (
        <Stack>
          {all.map((each) => (
            <Section
              key={each.revision}
              title={t("revision", { revision: each.revision })}
              hint={`${format.dateTime(each.at)} · ${t("profit")} ${format.money(each.profitBefore)} → ${format.money(each.profitAfter)}`}
              actions={<PrintChanges detail={detail} since={each.revision - 1} />}
            >
              <DifferenceList differences={each} />
            </Section>
          ))}
        </Stack>
      )}
    </Loaded>
  );
}
