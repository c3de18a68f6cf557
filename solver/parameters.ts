// The default method's tuning: the numbers that trade time against better plans and bounds. None can make a plan or a
// bound false. Tolerances, caps on memory, rates of ticks and the spread of random draws stay beside their code.
// "Rows" and "kinds" are the kinds of piece and of panel together.

export const EFFORT = {
  usual: 3, // some seconds for a day's orders
  ticks: [0.3e6, 1.5e6, 6e6, 30e6, 300e6], // for each thread, from a glance to minutes
  linesOfAUsualJob: 100, // a larger job gets more work, or a low effort would end before its first real plan
  shareForADay: 0.3, // a few pieces whose remnants count are seldom proven, so they use all their work, and gain little by it
  searchShare: 0.97, // of `time`; the rest is for polishing and writing the plan
};

export const GLANCE = {
  mostKinds: 200, // with more, or more pieces than the next, a single step could hold up the caller
  mostPieces: 20_000,
  ticksAlone: 3000, // half of all small jobs are proven by then, and starting the workers would only slow them
  mostKindsToGoOn: 100, // a job with more is seldom proven after that, and its first plan should not wait
  ticks: 30_000, // about until the workers have loaded, as code that is new to a thread runs slowly
  shareOfTime: 0.25, // the most of `time`, should the computer be busy
};

/** Under an effort, what a richer saw gets beside the simpler saw's whole search, as shares of that effort. */
export const LADDER = {
  firstLook: 0.08, // enough to end an easy job, and for an early plan
  improving: 0.6, // with less, a dive on a large job seldom beats the simpler plan
};

/** A bound that takes less than this share off the one from areas says little more, and is called weak. */
export const WEAK_MARGIN = 0.005;

/** Steps that take turns on one thread get work in these proportions. */
export const SHARES = {
  // Under `profit` a small change can gain a little, so replanning a few panels pays best.
  profit: { counts: 1.5, strips: 1.5, leaves: 1, dives: 1.5, neighbourhoods: 4, moves: 1.5 },
  // A cost changes only by whole panels, so replanning a few seldom shows a gain, and with one kind hardly ever.
  cost: { counts: 1, strips: 1.5, leaves: 1, dives: 4, neighbourhoods: 2, moves: 2.5 },
  costOfOnePanel: { counts: 1, strips: 1.5, leaves: 1, dives: 4, neighbourhoods: 0.5, moves: 2.5 },
  // Among many panels, though, another mix of kinds can save a little.
  costOfMany: { counts: 1, strips: 1.5, leaves: 1, dives: 4, neighbourhoods: 24, moves: 0.5 },
  // The choice of lots outweighs the layouts, and the count tree can bound it if the choices are few.
  lots: { counts: 4, strips: 0, leaves: 0.5, dives: 2.5, neighbourhoods: 2.5, moves: 1 },
  manyLots: { counts: 0, strips: 0, leaves: 0, dives: 2, neighbourhoods: 5, moves: 1 },
  // For the strip tree, where a proof is within reach.
  provableStrips: 22,
  // A dive leaves little loss, and that on a few panels. `moves` multiplies the share above.
  largeJob: { bound: 10, dives: 10, corrections: 5, neighbourhoods: 10, moves: 2 },
  // A richer saw's bounds seldom close, so plans get most.
  richerSaw: { dives: 1.5, moves: 1, proofs: 0.5, patterns: 1 },
  // Only patterns weigh many panels against each other. Without them, a thread that has company leans to the proof.
  free: { moves: 5, repacking: 1, proofs: 1, patterns: 2 },
  freeWithoutMaster: { moves: 5, repacking: 1, proofs: 3, patterns: 0 },
  // With few stacks a master can judge whole schedules and prove; with many, plans are built and mended instead.
  fewStacks: { noLimit: 0.7, pairs: 4, schedules: 3, corrections: 0.2, windows: 2 },
  fewStacksOfManyPieces: { noLimit: 0.2, pairs: 1, schedules: 8, corrections: 0.1, windows: 1.2 },
  manyStacks: { noLimit: 2, pairs: 0, schedules: 0, corrections: 3, windows: 4 },
  stacksWithNoPlan: { schedules: 3, corrections: 3 },
  // Only the whole job gives a bound, and only its tail is quick to shorten.
  length: { whole: 1, tail: 1 },
};

export const FIRST_PLAN = {
  mostMisses: 150, // pieces in a row that are too long end a shelf, which keeps thousands of lines quick
};

export const CORRECTION = {
  rootTicksForOne: 10, // before column generation it only seeds the master, so it gets a tenth of that work
  piecesInView: 220, // kinds for each layout: enough to fill a panel well, and pricing stays quick
  panelsInView: 3, // each one costs a pricing
  pace: 0.3, // of the way to the corrected value: a whole step would swing back and forth
  uncutFactor: 1.1, // a piece that was left out should come sooner next time
  mostFactor: 1.3, // or the half-empty last panel would outweigh all the others
};

export const ROOT = {
  ticksACubedRow: 0.13, // with the next, the work that column generation is expected to take
  ticksAPanel: 800,
  mostOfTheWork: 0.5, // expected to take more, it would leave too little to make plans from its result
  share: 0.3, // the most of the remaining work for it, and for the first dive, in case the estimate was low
  slack: 1e-4, // between bound and score, as a share: closing the last of it is slow and changes no plan
  diveTimes: 3, // a dive solves the master again many times, each from a warm start
  leastDiveTicks: 50_000,
};

export const MASTER = {
  mostDenseRows: 220, // above this, HiGHS's sparse factors beat the dense inverse
  penalty: { first: 20, growth: 30, most: 1e7 }, // low at first, since a high one makes wild duals
  smoothing: 0.8, // the pull towards the best duals so far, which stops them from swinging
  patternsARound: 60, // more would slow the master for little
  piecesAComplement: 35, // one more set of complementary patterns for so many kinds: a large master needs more to move
  panelsAComplement: 3, // each one costs a pricing
  pricingToMaster: 1.5, // careful pricing is worth it while it costs under this many solves of the master
  mostResting: 6000, // patterns kept outside the program, which are all looked over in each round
};

export const ELASTIC = {
  leastRows: 100, // for it to go before a simplex, which is as quick on fewer
  sharesWithoutBound: { root: 0.3, dive: 0.75 }, // where the pricer can prove nothing, all is for the plan
  shares: { root: 0.2, dive: 0.4 }, // the most of the remaining work for each
  // How far a dual moves, as a share of its stone's worth, when its row gets nothing. A dive must follow quickly.
  springs: { root: 0.007, dive: 0.015, bound: 0.003 },
  sweeps: 4, // before the springs rest: with more, the time is better spent on pricing
  overshoot: 1.3, // going past the amount at which a column just pays makes fewer sweeps do
  sleep: { aPanel: 10, most: 20 }, // sweeps that an unused column sits out, by how far below 0 its amount would go
  columnsARow: 6, // beyond this, the worst of the unused are dropped
  panelsARound: { least: 8, aKind: 0.08 }, // so that pricing them costs about as much as the table that they share
  unusedPanels: 0.3, // the chance that one is priced, as most are too dear
  firstRounds: 12, // before the score is first judged
  slack: 1e-4, // as a share of the score: closing the last of it changes no plan
  shareOfGap: 0.1, // a bound that is this near the master's score leaves the work to the plan
  turn: 30_000, // ticks between chances for the other steps
  step: { least: 0.04, most: 0.3 }, // the share of the remaining panels that a dive fixes at once
  roundsAStep: { usual: 3, most: 10 }, // small steps matter more than many rounds
  noise: 0.2, // on the order of fixing, so that threads differ
  urgency: 10, // how much sooner a pattern with a required piece is fixed: with less, scarce stock runs out first
  tail: { panels: 12, mostTicks: 400_000 }, // where a dive loses most, and a simplex is quick
  redone: { least: 14, most: 60 }, // panels in a later dive, as the earlier ones have lost too little to matter
  tailLoss: 1.2, // in panels: a plan that is further from the master's score gets whole dives too
  wholeEvery: 4, // of the later dives
  mostStalls: 4, // steps of a dive that fix nothing; each makes the springs four times as strong
};

export const PRICING = {
  credit: { quick: 120, careful: 1500, proving: 1500 }, // nodes of the search: nearly greedy, or a fair look around
  patternsKept: 3, // the runners-up are free, and often useful a round later
  mostCells: 3600, // about one for each millimetre: coarser ones mislead the search, and loosen the bound
  mostCountedCells: 400_000, // above this the panel table lets strips repeat freely, which is much quicker
  multiplierRounds: { careful: 8, proving: 25, listing: 30 }, // each fills both tables; a listing gains most
  // These two give up a tighter bound before one panel holds up the round.
  mostMultiplierSteps: { careful: 1.5e7, proving: 6e7 },
  mostProvingSteps: 1.5e6,
  // Each bundle is one more row in the strip table. With more than `mostHeads` kinds, only some of them get any.
  bundles: { inATable: 260, partners: 10, beam: 5, mostJoins: 7, mostHeads: 300 },
};

export const AROUND_DEFECTS = {
  // Gains below `grain` of the panel, or `grainInStrip` of a strip, are passed over, and `slack` makes up for them.
  // Reckoning with pieces that pass beside a defect is most of the work. Beyond `mostSteps`, less care must do.
  quick: { passes: false, grain: 0.007, grainInStrip: 0, slack: 0.012, credit: 30, mostSteps: Infinity },
  careful: { passes: true, grain: 0.003, grainInStrip: 0.02, slack: 0.004, credit: 100, mostSteps: 1e7 },
  proving: { passes: true, grain: 0, grainInStrip: 0, slack: 0, credit: 1000, mostSteps: 1.5e8 },
  mostSearchSteps: 3e6, // the staircase alone is nearly tight, so little is lost by giving up
};

export const FREE_PRICING = {
  packingTicks: { quick: 300, careful: 4000, proving: 2000 }, // a proof goes on to try everything, so it packs less
  nearMiss: 0.97, // a guillotine layout worth this share of the threshold is a good start for a free one
  provingTicks: 30_000, // a panel that takes longer is bounded by its area
};

export const LOTS = {
  share: 0.2, // the most of the remaining work for their bound, and again for choosing them
  mostDives: 20, // the most for choosing them, in the work of a dive
  slack: 2e-4, // between bound and score, as a share: choices that differ by less are alike
  changesDrawn: 3, // for each one that is judged, as many are plainly poor
  patience: 5, // changes in a row that gain nothing, for each group and lot
  alikeWithin: 0.05, // slabs of a lot that differ by less in size and cost are one kind, while the lots are chosen
  leastSaving: 20, // if that leaves so many kinds fewer
  mostChoicesForTree: 5000, // with more, the count tree hardly moves the bound
  divesABound: 3, // about what the master with orders from every lot takes
  mostOrders: 600, // each is a row of that master
  patternsAnOrder: 3, // to start it from
};

export const COUNT_TREE = {
  mostOpen: 3000, // a tree this wide will not close, and each step looks at every node
  firstListing: { patterns: 1500, ticks: 30_000 }, // small, since most leaves have far too many; it grows with each try
  mostListed: 20_000, // HiGHS is unlikely to finish with more
  mostPooled: 1200, // patterns met so far prove nothing, so their program should be quick
  firstMipTicks: 150_000, // a few of HiGHS's rounds at the root; it grows with each try
};

export const STRIP_TREE = {
  mostRows: 170, // every node copies a dense inverse
  mostPanels: 20, // kinds, each of which brings a row for nearly every width
  diveTicks: 40_000, // for a dive beside a tree that may prove, whose nodes wait meanwhile
  provableRows: 64, // up to here the tree is likely to end in a proof
  fewPanels: 40, // in a plan: up to here their counts are made whole first
  mostFixedPanels: 8, // with more kinds of panel, the sets of counts are too many to take one by one
  penalty: { first: 5, growth: 8, most: 1e5 }, // gentler than the master's, as branches often leave a row short
  spareColumns: 1.5, // unused columns that a child keeps, for each row: fewer to copy against fewer to find again
  stripsARound: 6, // pricing is cheap here, and columns slow every descendant
  mostTrials: 4, // untried branches solved both ways at a node: a good choice against two more programs each
  oneFrameWeight: 0.3, // a count on one frame is easily made up on another, so counts over all frames are preferred
  window: 0.6, // of a node's gap: a plunge puts off what lies lower. A node costs work to take up again
  plungeTicks: 50_000, // and all that it has not reached by then, for the other threads' sake
  divingShare: 0.3, // for each tick on the proof, of plunges that follow the better child down to a plan
  mostOpen: 3000, // for a thread; beyond this a plunge puts nothing off, to save memory
  turn: 5000, // ticks between chances for the other steps
};

export const NEIGHBOURHOODS = {
  sizes: [2, 3, 5, 8, 13, 20], // in panels; the search learns which pay, so a wide spread costs little
  sizesToChangeMix: [20, 30, 45], // among many panels of a few kinds, a lower cost takes another mix of them
  panelsAKindToMix: 30,
  ticksAPanel: 8000, // many short tries find more than a few thorough ones
  memory: 0.99, // what pays changes as the plan improves, so old gains fade
  smallPanel: 1 / 3, // of the largest one's area: a remnant, which cannot stand in for a slab
  careful: 0.5, // the chance that a dive prices with care
  extra: { pieces: 25, panels: 5 }, // uncut pieces and unused panels on offer: some choice, and a small master
};

export const RUIN = {
  mostPieces: 400, // a move looks at every panel, so a plan with more pieces or panels is worked a share at a time
  mostPanels: 80,
  mostUncutKinds: 60, // each waiting kind is tried in every move
  hot: { temperature: 0.02, leftoverWeight: 0.3 }, // loose enough to save a panel
  cold: { temperature: 0.003, leftoverWeight: 0.07 }, // keeps the good layouts, and fits a little more in
  mostLifts: { sawn: 7, free: 14 }, // parts in one move: with more, the move is seldom accepted
  emptying: 0.03, // the chance that a lift takes all of a panel, which lets the stock change
  skipChance: 0.05, // that a piece passes over its best place, or a move would mostly rebuild what it lifted
  noise: 0.3, // how far the order of laying strays from the largest first, for the same reason
  urging: 0.02, // a required piece that waits grows dearer by this share a round, until it pushes others out
  calming: 0.002, // and falls back slowly, so that it keeps its place
  mostLevels: 6, // deeper cuts gain little, and are tiresome to saw
  longestFreeRun: 3, // pieces in one lift from a free layout
  mostOnAFreePanel: 60,
  // Small pieces are set aside once a goal has stood for `firstTicks` a piece, and anew after each `ticks` more. They
  // come back a few at a time, the largest first: all at once, they would undo what the others have reached.
  aside: {
    firstTicks: 200,
    ticks: 2000,
    shareOfWaste: { least: 0.7, most: 1.3 },
    mostOfAPanel: 0.06,
    thinness: 2,
    kept: 0.85,
  },
};

export const RICHER_SAW = {
  firstLook: { share: 0.03, mostTicks: 100_000 }, // enough to end an easy job before the simpler saw starts
  // The simpler saw is quicker, so its share rises with the job's strain.
  simplerShare: { "two-stage": { least: 0.1, most: 0.3 }, "three-stage": { least: 0.4, most: 0.95 } },
  ticksACubedKind: 0.4, // about what two stages take to come near their best
  mostKindsForTables: 200, // with more, the relaxed layouts are too coarse to bound anything
  manyCopies: 8, // of each piece: layouts then repeat, and the limits on copies seldom matter within one
  movesFactor: { whereLayoutsRepeat: 0.15, onOddThreads: 5 }, // patterns do better on repeats; threads should differ
  mostCells: { threeStage: 1400, guillotine: 320 }, // on a side; the guillotine table's work is cubic in them
  repeated: { times: 64, mostRows: 200, firstTurn: 20_000 }, // so many copies that no layout has too many of a piece
  mostPiecesForEveryPlan: 25, // the test of fit is exponential in the pieces on a panel
  firstExhaustiveTurn: 5000, // each turn starts over, so they double
};

export const PILES = {
  leastCopies: 4, // of a piece, as a rule: with fewer, the best piles all want the same pieces
  mostPairings: 400, // kinds of piece times kinds of panel: each panel has tables of its own, unlike with bundles
  mostOnAPanel: 3000, // pieces; a strip is searched a pile at a time
  mostCells: 2048, // across the strips; widths round up to them
  leastGain: 3e-4, // over narrower strips side by side, as a share: smaller gains only lengthen the table
  credit: 60, // piles taken back in the search for one strip
  patterns: 8, // for each direction: they are nearly free, and spare the master rounds
  repairs: 2, // of layouts for which pieces run out, each of which fills the table again
};

export const LAST_PANELS = {
  leastOnAPanel: 9, // pieces: with fewer, a dive finds good layouts to its end
  slack: 0.02, // of a panel, between the master's score and its best
  rootTimes: 2, // a dive gets so many times the root's work, and the next
  leastTicks: 100_000,
  mostShare: 0.4, // of the remaining work, for the root and for one dive
  noise: 0.3,
  mendingShare: 0.3, // of a dive's work: a panel that can be saved mostly goes at once
  pieces: { least: 150, most: 400 }, // on the panels that are mended: more gives more room, but packs less tightly
  mostPanels: 20,
};

export const SCALED_BOUND = {
  mostPairings: 6000, // pieces times panels, each a column; above it all the stone is one pool
  mostForWholeNumbers: 400, // the same, for the model in whole numbers
  mostRounds: 25, // later rows hardly move the bound
  mostThresholds: 10, // for each side; the pairs of scales grow with their square
};

export const EVERY_PLAN = {
  mostKinds: 120, // beyond these three, the search has no hope of ending
  mostOnOnePanel: 1500,
  mostOnSeveral: 60,
  checkShare: 1 / 12, // of a pass for one set of pieces, so that a hard set does not hold up the rest
  firstCheckTicks: 100, // most sets are settled at once
};

export const FREE = {
  firstSawnShare: 0.03, // a guillotine plan to start from
  firstFreeShare: 0.08, // enough to prove a small job
  sawnShare: { small: 0.15, large: 0.45 }, // a large job gains most from a good guillotine plan
  firstTurn: 1000, // short, so that a tiny job reaches its proof at once
  turn: 10_000,
  mostForScaledBound: 500_000, // it is one bound, and the plan matters more
  leastPanelsForMaster: 4, // with fewer, repacking them comes to the same as choosing among patterns
  mostMasterRows: 130, // free pricing is too slow for a larger master
};

export const REPACKING = {
  insistence: 0.03, // a piece that stays out gains this share of its worth a round, until it pushes others out
  forgetting: 0.01, // and loses some of the gain, so that the search does not settle
  panelDraws: 30, // tries at an exchange of panels that could pay, as there may be none
  enough: { pieces: 150, panels: 3 }, // beyond so many, and so many panels' worth, lesser pieces only slow the skyline
};

export const STACKS = {
  mostMasterRows: 120, // above this, or with more stacks than the next, a master is too slow to judge schedules by
  mostForMaster: 20,
  provableRows: 45, // with more, the search over pairs does not end
  pairsFactorInTeam: 3, // with other threads on plans, the first gives more to the proof
  firstPlanShare: 0.7, // the plan by batches is poor, so a real one comes before anything else
  firstUnlimitedTicks: 20_000, // a loose limit is often kept by the first plan that ignores it
  piecesInView: [10, 16, 24], // for each layout, more with each plan, since the first must come soon
  panelsInView: [1, 3, 4, 6],
  mostUrgency: 0.15, // the pieces of open stacks count for up to this much more, so that their places come free
  mostPricingCalls: { quick: 30, careful: 100, proving: 600 }, // the sets of stacks are too many to try all
  mostSets: 1500, // of stacks, each of which is priced for the bound of a job with many pieces
  firstRootTurn: 800_000, // for that bound; each turn ends by pricing every set
  ticksOnceFound: 3000, // with a pattern in hand, a better one is worth only this much work
  pairDiveTicks: 20_000, // short, as every node that can be ordered gets one
  listing: { patterns: 60_000, ticks: 2_000_000 }, // with more, the programs over the list would not end
  integerMasterTicks: 600_000, // it ignores the order, so the tree over the list must have time too
  mostRoundingRows: 80, // each is dense, and slows every node
  nodesAPlunge: 60, // depth first finds plans; a return to the best node moves the bound
};

export const SCHEDULES = {
  glanceTicks: 60, // for each row: most changes are plainly worse, and need no more pricing
  heat: 0.1, // the first temperature, as a share of a typical loss
  divingShare: 0.7, // for each tick spent on judging schedules, since only a dive makes a plan
  leastDiveTicks: 100_000,
  lossShare: 0.8, // a dive is tried if it would gain by losing this much of the least that one has lost
  changesDrawn: 4, // for each one that is judged: those that rule out many panels seldom gain
  mostFreedLayouts: 24, // a change that rules out more is too large to mend
  extra: { pieces: 20, panels: 4 }, // uncut pieces and unused panels on offer: some choice, and a small master
  ticksALayout: 4000, // many short tries find more than a few thorough ones
};

export const WINDOW_BEAM = {
  leastLoss: 0.002, // of the master's score: where dives lose no more, they are enough
  plainDives: 0.2, // the chance of one all the same
  leastTicks: 200_000, // more than a dive gets
  width: 6, // drafts that go on to the next window
  ticksARow: 45, // for the master after each layout is fixed: a few rounds of pricing in one window
  mostNoise: 0.8, // as in a dive's style
};

export const LENGTH = {
  countingShare: 0.3, // for the fewest panels; the questions that follow can still save one
  firstTicks: 5000, // for a question: most are easy, and it doubles when none is answered
  mostLastPanels: 8, // a proof must try every kind as the last, so with more kinds none is tried for
  severalPanels: 4, // with fewer, the tail is the whole job
  mostReplanned: 6, // panels beside the last: few enough to answer at once
  crossStripTicks: 200_000, // only a start
};

export const POLISH = {
  ticksAStep: 30_000, // it runs after the search, within what is left of the time
  mostPieces: 2000, // on a panel: every variant is sawn and verified, which for a mosaic takes too long
};

export const REMNANT_SPELLS = {
  mostPieces: 60, // a plan with more is worked a few panels at a time
  mostOnAPanel: 150, // a move looks at every place on a panel
  mostPanels: 150, // on offer in one spell, since a move looks at each
  ticksAPiece: [300, 1500, 600, 4000], // the lengths of spells, by turns: a short one first, for an early plan
  heat: { whole: 0.3, part: 0.06 }, // the first temperature, as a share of a piece's stone
  cooling: 0.03, // the last temperature, as a share of the first
};

export const REMNANT_MOVES = {
  mostLifts: 5, // clusters in one move: with more, the move is seldom accepted
  wholeClusters: 0.3, // the chance that lifted clusters are laid as they are, which moves a run of treads at once
  changeOfLot: 0.05, // that a move lifts all the pieces that share a lot
  opening: 0.12, // that the first cluster opens a panel drawn at random
  boldness: 0.3, // that optional pieces are laid even at a loss
  rehousing: 0.25, // that a changed layout looks for a better panel
  noise: 0.2, // the highest chance that a better place is passed over
  sprawl: 0.02, // what the area around a layout's pieces counts for, against that of stone
  optionalKinds: 2, // of those that wait, in each move
  optionalCopies: 12,
};

export const REMNANT_PROOF = {
  mostPairs: 20_000_000, // of a set of pieces and a part of it, which are all held in memory
  mostPairings: 2_000_000, // of a set and a panel, likewise
  ticksAPair: 0.3, // the least work for a useful bound. The proof is left out if there is less
  quickPieces: 10,
  quickPairs: 20_000, // with fewer of both, the proof is likely to end before the master's bound would
  firstTicks: 4000, // for one set on one panel; it doubles when that is too little
};

export const REMNANT_BOUND = {
  // Sizes round down to the cells of a side, which loosens the bound. The first table whose rounds the work allows is taken.
  tables: [
    { cells: 3500, rounds: 80 },
    { cells: 1800, rounds: 80 },
    { cells: 700, rounds: 20 },
  ],
  fewCopies: 3, // a strip holds no more of a piece than were ordered, if those are so few. Each takes a pass
  heightStep: 1.03, // between the widths of strips that are tried; a leftover is rebated up to this much too high
  rateStep: 1.15, // panels whose stone differs less than this in price share their tables
  itemsThatCount: 12, // in a strip's table, as a rule: better ones pass over the rest
  ticksACubedRow: 0.02, // with the next, the least work for the master. It is left out if there is less
  ticksAPanel: 300,
  mostSetsOnAPanel: 400, // a panel with more is priced by strips or areas
  mostInASet: 10, // pieces. Beyond this a limit is seldom made exact, and that from strips is tighter
  mostUnlisted: 8, // panels with too many, after which larger ones are not tried
  ticksASet: 500, // to make its limit exact
  mostNodes: 40, // later branches hardly move the bound
  columnsARound: 120,
  columnsAPanel: 20,
  columnsARow: 5, // beyond this, the worse half is dropped
  slack: 2e-4, // between bound and master, as a share
};

export const REMNANT_SHARES = {
  layouts: 0.4, // the most for the master's bound; it mostly ends much sooner
  wholePanels: { small: 0.2, large: 0.45, withNoPlan: 0.7 }, // in a large job, remnants matter only on the few panels that are not full
  timesASlowMaster: 3, // the work that would just allow whole panels a master, below which mending a plan does better
  wholePanelsOfAStart: 0.45, // at the most
  starts: 0.75, // the most for plans that are made apart; the rest improves the best of them
  ticksAPieceOfAStart: 5000, // enough for annealing to show what a plan can become
  mostStarts: 12, // with more work than that, the best is better improved
  fewPieces: 12, // annealing packs so few as well as anything
  withoutLimit: 0.3, // on open stacks
  alone: { moves: 1, gathering: 1.5, proof: 0.4 }, // the plan is what the shop cuts
  inTeam: { moves: 1, gathering: 1.5, proof: 6 }, // the other threads look for plans
};

export const WHOLE_PANELS = {
  mostPieces: 400, // in a job that gets stand-ins
  hosts: 1, // kinds of panel that get stand-ins for a remnant, each of which is a row of the master
  standIns: 20, // sizes on each; annealing gains what lies between two
  leastMoneySteps: 300, // in the dearest stand-in, so that their prices tell them apart
  mostMoneySteps: 200_000, // in the dearest panel or piece: finer money slows the proofs of small parts, and upsets HiGHS
};

export const GATHERING = {
  others: [2, 3, 5, 8], // panels beside the emptiest
  ticksAPanel: 4000, // many short tries find more than a few thorough ones
};

export const REFILL = {
  mostPanels: 4, // with more, or with few pieces on each, a master has enough layouts to combine
  onAPanel: { least: 15, most: 5000 },
  headStart: 100_000, // for the other steps, which settle an easy job in less
  // Beside 1 for all other steps, which often prove two stages, and do as well where every piece is required.
  share: { usual: 0.5, leading: 2 },
  firstTicks: 30_000, // for a spell: a narrow beam mostly finds the plan, and the spells grow
  growth: 1.5,
  spellsBeforeBound: 5, // plans come first, and a good one sets the length of the bound's steps
  // A smaller share of a layout is mostly laid again as it was. Short and long tries find different things.
  mending: { panels: [2, 3], lifted: { least: 0.25, most: 0.7 }, leastTicks: 4000, mostOfASpell: 1 / 3 },
  withinAStrip: 0.4, // the chance that a guillotine lifts part of one strip, which adds a stage
  urgency: 3, // times the best price for an area, so that a required piece outweighs the others
  urging: 0.05, // and it gains this share in each refill that it waits through
  calming: 0.01,
  panelDraws: 100, // tries at a set of panels that could pay, as there may be none
  mostWaste: 0.2, // sets are judged at a waste drawn up to this, so both bold and safe ones are tried
  inView: { items: [50, 100, 200], timesTheStone: 2 }, // each is a row of the tables; beyond both, pieces pay too little
  noise: 0.1, // on that order, so that each refill sees other pieces
  mostCells: 3000, // on a side: a millimetre each on a slab
  widestStrips: [2, 3, Infinity, Infinity], // in widest pieces. Narrow strips make quicker tables, and other layouts
  // The chance that strips are laid widest first. It spares the beam their orders, but it may turn narrow too soon.
  ordered: 0.55,
  mostLeads: 40, // pieces that a strip of one width may begin with
  // For the shadow prices. The relaxed layouts swing wildly, so a step follows their running mean.
  tuning: { share: 0.5, resumed: 0.7, mostRounds: 80, memory: 0.8, pace: 0.1, slowing: 0.95, widestGap: 0.03 },
  allFit: { tuned: 0.6, priceShare: 0.5 }, // tuned prices and those by area fail on different jobs
  lures: { surplus: 0.6, size: 0.01, largest: 4 }, // at the most: valuable and large pieces are hard to place late
  ticksALayout: 4, // in the beam, for each piece on the panel
  mostBreadth: 30_000, // keeps the memory small
};
