import { boxOf, hitsDefect } from "../../model/geometry.ts";
import type { Defect, Panel, Placement, Problem, RemnantRule } from "../../model/problem.ts";
import { leastUsefulLeftover, usefulArea } from "../../model/remnant-rule.ts";
import { sawTest } from "../stages.ts";
import { Cluster } from "./cluster.ts";

/** A flawed panel as seen from one of its corners. */
interface View {
  flipsX: boolean;
  flipsY: boolean;
  defects: Defect[];
}

/** A cluster laid in a corner of a panel, with any gaps that the defects need. */
interface Laid {
  cluster: Cluster;
  useful: number;
  view: View;
}

function viewsOf({ length, width, defects }: Panel): View[] {
  return [false, true].flatMap((flipsY) =>
    [false, true].map((flipsX) => ({
      flipsX,
      flipsY,
      defects: defects.map(({ x0, y0, x1, y1 }) => ({
        x0: flipsX ? length - x1 : x0,
        x1: flipsX ? length - x0 : x1,
        y0: flipsY ? width - y1 : y0,
        y1: flipsY ? width - y0 : y1,
      })),
    })),
  );
}

/** Says what a cluster earns on a panel, once the best remnants have been cut from around it and within it. */
export class Appraiser {
  /** The work done, for the caller to count and clear. */
  steps = 0;
  readonly canSaw: (cluster: Cluster) => boolean;
  private readonly problem: Problem;
  private readonly rule: RemnantRule;
  private readonly leastLeftover: number;
  private readonly isExact: boolean;
  private readonly views: View[][] = [];

  constructor(problem: Problem) {
    this.problem = problem;
    this.rule = problem.remnants!;
    this.leastLeftover = leastUsefulLeftover(this.rule);
    this.isExact = problem.layout === "two-stage-exact";
    this.canSaw = sawTest(problem);
  }

  /** The pieces' price less the stone that they use up, or `-Infinity` if they cannot be cut so. */
  gainOf(cluster: Cluster, at: number): number {
    const panel = this.problem.panels[at];
    this.steps++;
    if (!this.fits(cluster, panel)) return -Infinity;
    const useful =
      panel.defects.length === 0
        ? this.usefulIn(cluster, panel.length, panel.width)
        : this.layAroundDefects(cluster, at)?.useful;
    return useful === undefined ? -Infinity : cluster.price - panel.cost + useful * panel.remnantRate!;
  }

  /** The cluster must have a gain on this panel. */
  place(cluster: Cluster, at: number): Placement[] {
    const { pieces, panels } = this.problem;
    if (panels[at].defects.length === 0) return cluster.placements();
    const { cluster: spaced, view } = this.layAroundDefects(cluster, at)!;
    return spaced.placements().map((placement) => {
      const { x, y, length, width } = boxOf(pieces, placement);
      return {
        ...placement,
        x: view.flipsX ? panels[at].length - x - length : x,
        y: view.flipsY ? panels[at].width - y - width : y,
      };
    });
  }

  private fits(cluster: Cluster, panel: Panel): boolean {
    return cluster.length <= panel.length && cluster.width <= panel.width && this.canSaw(cluster);
  }

  /** The most useful area that a part of this size leaves, with the cluster in its corner. */
  private usefulIn(cluster: Cluster, length: number, width: number): number {
    this.steps++;
    if (length * width - cluster.area < this.leastLeftover) return 0;
    const isTight = length === cluster.length && width === cluster.width;
    if (isTight && cluster.usefulInside >= 0) return cluster.usefulInside;
    const { rule } = this;
    const { first, second, onX } = cluster;
    const end = usefulArea(rule, length - cluster.length, width);
    const side = usefulArea(rule, length, width - cluster.width);
    let best: number;
    // An exact saw trims a strip as a whole, before the crosscuts.
    if (!first || (this.isExact && Math.max(cluster.stagesOnX, cluster.stagesOnY) === 2)) {
      best = Math.max(
        end + usefulArea(rule, cluster.length, width - cluster.width),
        side + usefulArea(rule, length - cluster.length, cluster.width),
      );
      best += Math.max(usefulArea(rule, cluster.gapX, cluster.width), usefulArea(rule, cluster.length, cluster.gapY));
    } else {
      best = onX
        ? this.usefulIn(first, first.length, width) + this.usefulIn(second!, length - first.length, width)
        : this.usefulIn(first, length, first.width) + this.usefulIn(second!, length, width - first.width);
      if (end > 0) best = Math.max(best, end + this.usefulIn(cluster, cluster.length, width));
      if (side > 0) best = Math.max(best, side + this.usefulIn(cluster, length, cluster.width));
    }
    if (isTight) cluster.usefulInside = best;
    return best;
  }

  /** Tries each corner, pushing the pieces that meet a defect along the panel, and then across it. */
  private layAroundDefects(cluster: Cluster, at: number): Laid | undefined {
    const panel = this.problem.panels[at];
    let best: Laid | undefined;
    for (const view of (this.views[at] ??= viewsOf(panel))) {
      for (const pushesOnX of [true, false]) {
        const spaced = this.spaced(cluster, 0, 0, panel, view, pushesOnX);
        if (!spaced || !this.fits(spaced, panel)) continue;
        const useful = this.usefulIn(spaced, panel.length, panel.width);
        if (spaced === cluster) return { cluster, useful, view };
        if (!best || useful > best.useful) best = { cluster: spaced, useful, view };
      }
    }
    return best;
  }

  /** The cluster with gaps that take its pieces clear of the defects, or nothing if one is pushed off the panel. */
  private spaced(
    cluster: Cluster,
    x: number,
    y: number,
    panel: Panel,
    view: View,
    pushesOnX: boolean,
  ): Cluster | undefined {
    const { first, second, onX, length, width } = cluster;
    this.steps += 2;
    if (first) {
      const one = this.spaced(first, x, y, panel, view, pushesOnX);
      const other =
        one && this.spaced(second!, onX ? x + one.length : x, onX ? y : y + one.width, panel, view, pushesOnX);
      if (!other) return undefined;
      return one === first && other === second ? cluster : Cluster.inOrder(this.problem, one, other, onX);
    }
    for (let [atX, atY] = [x, y]; atX + length <= panel.length && atY + width <= panel.width;) {
      this.steps += view.defects.length / 2;
      const hit = view.defects.find((defect) => hitsDefect(defect, atX, atY, length, width));
      if (!hit)
        return atX === x && atY === y
          ? cluster
          : Cluster.of(this.problem, cluster.piece, cluster.rotated, atX - x, atY - y);
      if (pushesOnX ? hit.x1 + length <= panel.length : hit.y1 + width > panel.width) atX = hit.x1;
      else atY = hit.y1;
    }
    return undefined;
  }
}
