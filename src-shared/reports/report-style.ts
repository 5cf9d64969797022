import { FIGURE_FONT, LIGHT_PALETTE } from '../drawing/palette.ts';

const { paper, ink, muted, rule, highlight, contact } = LIGHT_PALETTE;

export const REPORT_STYLE = `
body { max-width: 1180px; margin: 32px auto; padding: 0 24px; background: ${paper}; color: ${ink}; font: 14px/1.5 ${FIGURE_FONT}; }
h1 { margin: 0; font-size: 26px; overflow-wrap: anywhere; }
h2 { margin: 40px 0 4px; padding-top: 16px; border-top: 2px solid ${ink}; font-size: 20px; }
h3 { margin: 24px 0 6px; font-size: 15px; }
p, li { max-width: 90ch; }
a { color: ${highlight}; }
nav a { margin-right: 14px; }
.muted { margin: 4px 0; color: ${muted}; font-size: 13px; }
.save { margin-left: 8px; font-size: 12px; font-weight: normal; }
.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
th, td { padding: 4px 8px; border-bottom: 1px solid ${rule}; text-align: right; }
th { color: ${muted}; vertical-align: bottom; }
td { white-space: nowrap; }
.group { border-bottom-color: ${muted}; border-left: 8px solid ${paper}; color: ${ink}; text-align: center; }
.blank { border: 0; }
.caveat { padding-left: 10px; border-left: 3px solid ${contact}; }
.text { text-align: left; }
td.text:first-child { min-width: 9em; white-space: normal; }
.grid { display: grid; gap: 16px; margin-top: 16px; }
figure { margin: 0; break-inside: avoid; overflow-wrap: anywhere; }
figure svg { display: block; max-width: 100%; height: auto; }
.fold svg { width: 100%; height: 170px; }
@media print { .save, nav { display: none; } .scroll { overflow: visible; } }
`;
