import { expect, vi } from "vitest";
import { translator } from "../../../language/strings.ts";
import { Editor } from "../../../renderer/editor/editor.ts";
import { figuresOf } from "../../../renderer/editor/figures.ts";
import { knowing, Session } from "../../../renderer/editor/session.ts";
import { swapPanel } from "../../../solver/edit/panel-edits.ts";
import { verify } from "../../../solver/verify/verify.ts";
import { solveInThread } from "../../solver/solve-in-thread.ts";
import { workshop } from "../records/workshop.ts";

/** A workshop whose `openEditor` gives the screen's own editor, without the screen, over the real API. */
export async function editingShop({ saw = {}, ...options }: any = {}) {
  const shop = await workshop({ solve: solveInThread, ...options });
  const { api } = shop;
  await api.saws.save({ ...(await api.saws.list())[0], ...saw });

  async function openEditor(id) {
    const session = new Session(api.editing, await api.editing.open({ id }));
    const editor = new Editor(session);
    const words: any = { panel: String, name: String, piece: String, spot: () => "", fault: ({ kind }) => kind };
    editor.speakWith({ t: translator("screens/editor", "en"), words, money: String });
    const idOf = (number) => [...session.state().job.panels.values()].find(({ copy }) => copy.number === number)!.id;
    const spare = async (text = "") => {
      await session.stored();
      return (await api.editing.spare({ id, text, exceptIds: session.state().arrangement.map((laid) => laid.id) }))
        .rows;
    };
    function select(number, index) {
      editor.show(idOf(number));
      editor.select(index);
    }
    return {
      editor,
      session,
      spare,
      select,
      /** From a panel's number and an index there, or from the tray by the piece's id. */
      move: (from, number, x, y) => {
        editor.lift(typeof from === "string" ? { piece: from } : { panel: idOf(from[0]), index: from[1] });
        editor.holdAt(idOf(number), { x, y, rotated: false });
        const isDropped = editor.drop();
        editor.cancel();
        return isDropped;
      },
      toTray: (number, index) => {
        select(number, index);
        editor.toTray();
      },
      swap: (number, other) => {
        const { job, arrangement } = session.state();
        const { result } = swapPanel(knowing(job, [other]), arrangement, idOf(number), other.id);
        if (result) editor.swap(other, result);
      },
      planRest: async () => {
        const { taskId } = await api.editing.planRest(await session.stored());
        const { result, error } = await vi.waitUntil(
          async () => {
            const status = await api.editing.restStatus({ taskId });
            return status.state !== "running" && status;
          },
          { timeout: 100_000, interval: 10 },
        );
        expect(error).toBeNull();
        if (result!.arrangement) editor.takePlanned(result!.arrangement, result!.panels);
        return result!.arrangement !== undefined;
      },
      refusal: async () => {
        await session.stored();
        return (session.state().upset as any)?.error?.message;
      },
      /** The stored plan, which must verify and have the figures that the editor shows. */
      stored: async () => {
        await session.stored();
        const plan = await api.plans.get({ id });
        const { profit, remnantValue, panels } = figuresOf(session.state().job, session.state().arrangement);
        expect(plan).toMatchObject({ profit, remnantValue, panelCount: panels });
        expect(verify(plan.job, plan.plan).faults).toEqual([]);
        return plan;
      },
    };
  }
  return { ...shop, openEditor, solved: (request = {}) => shop.draftOf(api.planning.start({ effort: 1, ...request })) };
}

/** By a panel's number, its pieces as "id x y". */
export function drawings({ panels, plan }) {
  return Object.fromEntries(
    panels.map(({ number, layout }) => [
      number,
      plan.layouts[layout].pieces.map(({ piece, x, y }) => `${piece} ${x} ${y}`),
    ]),
  );
}
