/** The neighbourhood in Figure 5 of Brglez 2014. Its five bead neighbours are all +8. */
export const FIGURE_5 = {
  problem: { plan: 'C', lattice: 'square', length: 10, weight: 5 },
  pivot: { sequence: 'HHPPHPHPPH', fold: '221101111' },
  // prettier-ignore
  turnValues: {
    '221102111': 9, '221100111': 9, '221101121': 8, '221101101': -2, '211101111': 4, '221201111': 8, '221001111': 8,
    '221111111': 5, '221101211': -4, '221101011': -2, '221101112': 8, '221101110': 8, '222101111': 8, '220101111': 8,
  },
} as const;
