import { areaOf } from "../../model/geometry.ts";
import type { Problem } from "../../model/problem.ts";
import { REMNANT_MOVES as MOVES } from "../../parameters.ts";
import type { Appraiser } from "./appraiser.ts";
import type { Bench, Slot } from "./bench.ts";
import { Cluster } from "./cluster.ts";

const STEPS_A_JOIN = 3;

/** The best place met so far for the cluster in hand: on the slot at `position`, or on a further panel. */
interface Choice {
  merit: number;
  position: number;
  slot: Slot | undefined;
  isNew: boolean;
}

export interface Placing {
  problem: Problem;
  bench: Bench;
  appraiser: Appraiser;
  /** Further panels come from these alone. */
  panels: number[];
  /** What a unit of new stone costs at the most. */
  rate: number;
  random: () => number;
}

/** Finds a cluster its best place on the bench. */
export class Placer {
  /** The chance that a better place is passed over. */
  noise = 0;
  /** The work done, for the caller to count and clear. */
  steps = 0;
  private readonly problem: Problem;
  private readonly bench: Bench;
  private readonly appraiser: Appraiser;
  private readonly panels: number[];
  private readonly rate: number;
  private readonly random: () => number;
  private readonly choice: Choice = { merit: 0, position: 0, slot: undefined, isNew: false };
  /** The clusters from a slot's root down to the one in view. */
  private readonly path: Cluster[] = [];

  constructor({ problem, bench, appraiser, panels, rate, random }: Placing) {
    this.problem = problem;
    this.bench = bench;
    this.appraiser = appraiser;
    this.panels = panels;
    this.rate = rate;
    this.random = random;
  }

  /** Puts a cluster, in one of its poses, where it gains most, if that is more than `least`. */
  lay(poses: Cluster[], least: number, onRandomPanel: boolean): boolean {
    const { bench, choice } = this;
    const [cluster] = poses;
    bench.consider(cluster);
    choice.merit = least;
    choice.slot = undefined;
    this.offerNewPanels(poses, bench.positionOfNew(), onRandomPanel);
    if (!onRandomPanel || !choice.slot) {
      bench.slots.forEach(({ panel, cluster: root }, position) => {
        const { length, width } = this.problem.panels[panel];
        if (
          !root ||
          root.area + cluster.area > length * width * (1 + 1e-9) ||
          !bench.suits(panel) ||
          !bench.mayJoin(position)
        )
          return;
        for (const pose of poses) this.offerPlaces(position, root, pose, length, width);
      });
    }
    if (choice.slot) bench.slots.splice(choice.position, choice.isNew ? 0 : 1, choice.slot);
    return choice.slot !== undefined;
  }

  private offerNewPanels(poses: Cluster[], position: number, atRandom: boolean): void {
    const { bench, problem, appraiser } = this;
    if (position < 0) return;
    this.steps += this.panels.length / 2;
    for (const panel of this.panels) {
      const stone = problem.panels[panel];
      for (const pose of poses) {
        if (pose.length > stone.length || pose.width > stone.width || !bench.isInStock(panel) || !bench.suits(panel))
          continue;
        const gain = appraiser.gainOf(pose, panel);
        // Of such draws, the highest falls on a panel with a chance in proportion to its area.
        if (gain > -Infinity)
          this.offer(atRandom ? Math.log(this.random()) / areaOf(stone) : gain, position, panel, pose, gain, true);
      }
    }
  }

  /** Tries a cluster beside `node`, which could grow to this size, and beside each cluster within that. */
  private offerPlaces(position: number, node: Cluster, cluster: Cluster, length: number, width: number): void {
    this.steps++;
    if (cluster.length > length || cluster.width > width || node.area + cluster.area > length * width * (1 + 1e-9))
      return;
    if (node.length + cluster.length <= length) this.offerBeside(position, node, cluster, true);
    if (node.width + cluster.width <= width) this.offerBeside(position, node, cluster, false);
    const { first, second, onX } = node;
    if (!first) return;
    this.path.push(node);
    this.offerPlaces(
      position,
      first,
      cluster,
      onX ? length - second!.length : length,
      onX ? width : width - second!.width,
    );
    this.offerPlaces(
      position,
      second!,
      cluster,
      onX ? length - first.length : length,
      onX ? width : width - first.width,
    );
    this.path.pop();
  }

  private offerBeside(position: number, node: Cluster, cluster: Cluster, onX: boolean): void {
    const { path, appraiser } = this;
    const { panel, gain: before, cluster: old } = this.bench.slots[position];
    let root = this.random() < 0.5 ? this.join(panel, node, cluster, onX) : this.join(panel, cluster, node, onX);
    for (let level = path.length - 1, child = node; level >= 0; child = path[level--]) {
      if (!appraiser.canSaw(root)) return;
      const { first, second, onX: along } = path[level];
      root = first === child ? this.join(panel, root, second!, along) : this.join(panel, first!, root, along);
    }
    const gain = appraiser.gainOf(root, panel);
    // Where no remnant is left either way, the place that spreads the layout least leaves most room.
    const sprawl = MOVES.sprawl * this.rate * (root.length * root.width - old!.length * old!.width - cluster.area);
    if (gain > -Infinity) this.offer(gain - before - sprawl, position, panel, root, gain, false);
  }

  private offer(merit: number, position: number, panel: number, cluster: Cluster, gain: number, isNew: boolean): void {
    const { choice } = this;
    if (merit <= choice.merit || (choice.slot && this.noise > 0 && this.random() < this.noise)) return;
    choice.merit = merit;
    choice.position = position;
    choice.slot = { panel, cluster, gain };
    choice.isNew = isNew;
  }

  /** Moves all of a slot's pieces to the panel in stock that suits them best. */
  rehouse(position: number): void {
    const { bench, choice } = this;
    const [slot] = bench.slots.splice(position, 1);
    bench.consider(slot.cluster!);
    choice.merit = slot.gain;
    choice.slot = slot;
    this.offerNewPanels([slot.cluster!], position, false);
    bench.slots.splice(position, 0, choice.slot);
  }

  /** Around defects the order of the clusters matters, and is kept. */
  join(panel: number, one: Cluster, other: Cluster, onX: boolean): Cluster {
    const { problem } = this;
    this.steps += STEPS_A_JOIN;
    return problem.panels[panel].defects.length > 0
      ? Cluster.inOrder(problem, one, other, onX)
      : Cluster.joined(problem, one, other, onX);
  }
}
