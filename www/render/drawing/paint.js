// The theme's colours, and how each class of mark is painted with them.

import { TYPE } from "./label-widths.js";

/** @type {Record<string, [light: string, dark: string]>} */
export const COLOURS = {
  ink: ["#1a2230", "#e7ebf2"],
  muted: ["#596374", "#a3adbd"],
  panel: ["#ffffff", "#1b212b"],
  ground: ["#f5f6f9", "#252c38"],
  line: ["#e1e4ea", "#343d4b"],
  wall: ["#8b95a5", "#7a8596"],
  accent: ["#2354c7", "#8fb2ff"],
  "accent-wash": ["#e8eefc", "#26334f"],
  bar: ["#9db1e6", "#5a76b8"],
  good: ["#1b7a47", "#5fd093"],
  "good-line": ["#14532f", "#2c9a60"],
  "good-wash": ["#eaf6ef", "#1d3329"],
  bad: ["#b3261e", "#ff9c94"],
  "bad-wash": ["#fdeeed", "#3d2323"],
  "note-wash": ["#fdf1cf", "#3d3419"],
};

/**
 * The page turns this into CSS. A file gets attributes, which every program that shows SVG reads,
 * and which cannot leak into a page that the file is pasted into.
 * @type {Record<string, Record<string, string | number>>}
 */
export const PAINT = {
  caption: { "font-size": `${TYPE.pay}px`, fill: "var(--muted)", "text-anchor": "middle" },
  name: { "font-size": `${TYPE.name}px`, "font-weight": 700, fill: "var(--ink)" },
  needs: { fill: "var(--ink)" },
  legend: { "text-anchor": "end" },
  inside: { fill: "var(--ground)" },
  wall: { fill: "none", stroke: "var(--wall)", "stroke-width": 1.5 },
  demand: { fill: "none", stroke: "var(--muted)", "stroke-width": 1.5, "stroke-dasharray": "4 3" },
  ceiling: { fill: "none", stroke: "var(--ink)", "stroke-width": 1.5 },
  joint: { fill: "var(--panel)", stroke: "var(--wall)" },
  pill: { fill: "var(--line)" },
  pay: { "font-weight": 700 },
  "inside-covered": { fill: "var(--good-wash)" },
  "wall-covered": { stroke: "var(--good)", "stroke-width": 2 },
  "demand-covered": { stroke: "var(--good-line)" },
  "pill-covered": { fill: "var(--good)" },
  "pay-covered": { fill: "var(--panel)" },
  size: { "font-size": `${TYPE.size}px`, "font-weight": 700, fill: "#1a2230" },
  small: { "font-size": `${TYPE.small}px` },
  loose: { stroke: "var(--ink)", "stroke-opacity": 0.45 },
  placed: { "fill-opacity": 0.3 },
  "placed-size": { fill: "var(--ink)", "font-weight": 400 },
  hatch: { stroke: "#fff", "stroke-width": 2.5, opacity: 0.7 },
  break: { fill: "none", stroke: "var(--panel)", "stroke-width": 3 },
  belt: { fill: "var(--line)" },
  rollers: {
    stroke: "var(--wall)",
    "stroke-width": 4,
    "stroke-linecap": "round",
    "stroke-dasharray": "0 14",
  },
  exit: { stroke: "var(--good)", "stroke-dasharray": "2 4" },
  band: { fill: "var(--note-wash)" },
  arrow: { fill: "var(--ink)" },
};
