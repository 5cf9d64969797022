// nPERMis, after Hsu, Mehra, Nadler and Grassberger (2003). A partial chain carries a statistical weight, called its
// mass here since a sequence has a weight too. One that is heavy for its length goes on in several distinct ways, and a
// light one may be dropped.
import { exponential } from '../search-parts/exponential.ts';
import type { Ledger } from '../search-parts/ledger.ts';
import { MAX_OPTIONS, Options, type Growth } from './growth.ts';

const PRUNING_SHARE = 0.2;
/** Masses are kept within this factor of the first of their length, or those of long chains would overflow. */
const MASS_RANGE = 1e120;

export interface TourPlan {
  growth: Growth;
  /** The beads in order of growth. */
  order: Int32Array;
  /** Null where the colours are chosen as the chain grows. */
  givenColours: Uint8Array | null;
  weight: number;
  temperature: number;
}

/** Tours that grow a chain from one end, and what they have learnt about the usual mass at each length. */
export class Tours {
  private readonly plan: TourPlan;
  private readonly boltzmann: Float64Array;
  private readonly options: Options[];
  /** For each length, the options in the order of choice. */
  private readonly chosen: Uint8Array;
  private readonly appeal = new Float64Array(MAX_OPTIONS);
  private readonly scale: Float64Array;
  /** Chains compete only with those that have as many H beads left, or the ones that spent theirs early would win. */
  private readonly classesPerLength: number;
  private readonly totalMass: Float64Array;
  private readonly visits: Float64Array;
  private tours = 0;

  constructor(plan: TourPlan) {
    const { length } = plan.order;
    this.plan = plan;
    this.boltzmann = Float64Array.from({ length: MAX_OPTIONS }, (_, gain) => exponential(gain / plan.temperature));
    this.options = Array.from({ length }, () => new Options());
    this.chosen = new Uint8Array(length * MAX_OPTIONS);
    this.scale = new Float64Array(length);
    this.classesPerLength = plan.givenColours ? 1 : Math.min(plan.weight, length - plan.weight) + 1;
    this.totalMass = new Float64Array(length * this.classesPerLength);
    this.visits = new Float64Array(length * this.classesPerLength);
  }

  forget(): void {
    this.tours = 0;
    for (const learnt of [this.scale, this.totalMass, this.visits]) learnt.fill(0);
  }

  tour(ledger: Ledger): void {
    this.tours++;
    this.grow(ledger, 0, 1, 0, this.plan.weight);
  }

  private grow(ledger: Ledger, placed: number, mass: number, energy: number, weightLeft: number): void {
    const { growth, order } = this.plan;
    if (placed === order.length) {
      if (energy < ledger.best.energy) ledger.offer({ energy, colours: growth.colours, sites: growth.sites });
      return;
    }
    const options = this.listOptions(placed, weightLeft);
    if (!ledger.spend(options.count) || options.count === 0) return;

    let factors = 0;
    for (let option = 0; option < options.count; option++) factors += this.boltzmann[options.gains[option]];
    this.scale[placed] ||= 1 / (mass * factors);
    mass = Math.min(Math.max(mass * this.scale[placed], 1 / MASS_RANGE), MASS_RANGE);
    const excess = this.excessMass(placed, weightLeft, mass * factors);
    if (excess < PRUNING_SHARE) {
      if (ledger.random.next() & 1) return;
      mass *= 2;
    }

    const copies = Math.max(1, Math.min(options.count, Math.ceil(excess))) | 0;
    mass /= this.choose(ledger, placed, copies);
    for (let copy = 0; copy < copies && !ledger.stop; copy++) {
      const option = this.chosen[placed * MAX_OPTIONS + copy];
      const gain = options.gains[option];
      growth.place(order[placed], options.sites[option], options.colours[option]);
      ledger.steps++;
      this.grow(ledger, placed + 1, mass * this.boltzmann[gain], energy - gain, weightLeft - options.colours[option]);
      growth.lift(order[placed]);
    }
  }

  private listOptions(placed: number, weightLeft: number): Options {
    const { growth, order, givenColours } = this.plan;
    const options = this.options[placed];
    const bead = order[placed];
    const least = givenColours ? givenColours[bead] : +(weightLeft === order.length - placed);
    const most = givenColours ? least : +(weightLeft > 0);
    options.count = 0;
    growth.list(options, bead, placed > 0 ? order[placed - 1] : -1, least, most);
    return options;
  }

  /** Records a chain's predicted mass, and gives its ratio to the threshold for enrichment. */
  private excessMass(placed: number, weightLeft: number, predicted: number): number {
    const kind = placed * this.classesPerLength + (weightLeft % this.classesPerLength);
    const crowding = ++this.visits[kind] / this.tours;
    const usual = (this.totalMass[kind] += predicted) / this.tours;
    return predicted / (usual * crowding * crowding);
  }

  /** Picks distinct options, a set being as likely as it is appealing, and gives their share of all the appeal. */
  private choose({ random }: Ledger, placed: number, copies: number): number {
    const { appeal, chosen } = this;
    const { count, gains, room } = this.options[placed];
    const base = placed * MAX_OPTIONS;
    let total = 0;
    for (let option = 0; option < count; option++) {
      chosen[base + option] = option;
      total += appeal[option] = (room[option] + 0.5) * this.boltzmann[gains[option]];
    }
    let pick = 0;
    for (let left = random.fraction() * total; pick < count - 1 && (left -= appeal[pick]) >= 0;) pick++;
    let picked = 0;
    for (let copy = 0; copy < copies; copy++) {
      if (copy > 0) pick = copy + random.below(count - copy);
      const option = chosen[base + pick];
      chosen[base + pick] = chosen[base + copy];
      chosen[base + copy] = option;
      picked += appeal[option];
    }
    return picked / total;
  }
}
