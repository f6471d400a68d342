// Tables of findings as plots. Only this file imports the plotting library, which is large.

import * as Plot from "@observablehq/plot";
import { isOfLines } from "../../render/lab/table.js";

/** @import { Figure, Table } from "../../render/lab/table.js" */

/** Each shows on white and on the dark panel. Past these, the symbols still differ. */
const COLOURS = ["#4c7be0", "#d9782d", "#2fa06a", "#c45bb0", "#8d94a3", "#b39b1f"];
const SYMBOLS = /** @type {const} */ ([
  "circle",
  "square",
  "triangle",
  "diamond",
  "cross",
  "star",
  "wye",
]);
const LINE = 18;
const AXIS = 40;

/** @param {Figure[]} figures */
const pointsOf = (figures) =>
  figures.flatMap(({ ours, ...figure }) => (ours ? [{ ...figure, ...ours }] : []));
/** @type {(figures: Figure[], key: "group" | "measure") => string[]} */
const distinct = (figures, key) => [...new Set(figures.map((figure) => figure[key]))];

/**
 * @param {Table} table
 * @param {number} width
 * @param {string} [caption] goes under the axis
 * @param {number} [leastHeight]
 */
export function plotOf(table, width, caption, leastHeight = 0) {
  const {
    height = 0,
    marks = [],
    ...options
  } = isOfLines(table) ? lines(table, width) : bars(table);
  const room = caption ? 2 * LINE : 0;
  const plot = Plot.plot({
    ...options,
    width,
    height: Math.max(leastHeight, height + room),
    marginBottom: AXIS + room,
    x: { ...options.x, labelOffset: AXIS - 3 },
    style: { fontSize: "12px", fontFamily: '"Inter Variable", Inter, system-ui, sans-serif' },
    marks: [
      ...marks,
      caption
        ? Plot.text([caption], {
            facet: "super",
            frameAnchor: "bottom",
            dy: AXIS + room - 6,
            lineWidth: 44,
            fontSize: 11,
          })
        : null,
    ],
  });
  // The table says the same to a screen reader, and better.
  plot.setAttribute("role", "img");
  plot.setAttribute("aria-label", `${table.title}. The Table button gives its numbers.`);
  for (const part of plot.querySelectorAll("[aria-label]")) part.removeAttribute("aria-label");
  return plot;
}

/**
 * The plot as an SVG file, dark on white.
 * @param {Table} table
 * @param {number} width
 * @param {string} caption
 */
export function plotFile(table, width, caption) {
  const plot = plotOf(table, width, caption);
  plot.setAttribute("aria-label", table.title);
  Object.assign(plot.style, { color: "#1a2230", background: "white" });
  return new XMLSerializer().serializeToString(plot);
}

/**
 * A panel of bars for each group, with whiskers for the intervals.
 * @param {Table} table
 * @returns {Plot.PlotOptions}
 */
function bars({ id, subject, figures }) {
  const points = pointsOf(figures);
  const groups = distinct(figures, "group");
  const measures = distinct(figures, "measure");
  const place = { y: "measure", fy: "group" };
  const panel = measures.length * LINE;
  const gap = 26;
  return {
    height: 84 + groups.length * (panel + gap) - gap,
    marginTop: 44,
    marginLeft: id === "alpha" ? 112 : 56,
    marginRight: 44,
    x: {
      domain: [0, 100],
      label: "Share of instances (%)",
      labelAnchor: "center",
      labelArrow: false,
      grid: true,
    },
    y: { domain: measures, label: null, tickSize: 0 },
    fy: { domain: groups, axis: null, padding: gap / (panel + gap), paddingOuter: 0 },
    color: { domain: ["Wins", "Ties", "Losses"], range: [COLOURS[0], COLOURS[4], COLOURS[1]] },
    marks: [
      Plot.text([id === "alpha" ? "α = optimum ÷ revenue" : `Outcome for ${subject}`], {
        frameAnchor: "top-left",
        facet: "super",
        dx: id === "alpha" ? -108 : -52,
        dy: -40,
      }),
      Plot.text(groups, {
        fy: String,
        text: (group) => (id === "alpha" ? group : `against ${group}`),
        frameAnchor: "top-left",
        dy: -16,
        fontWeight: 700,
      }),
      Plot.barX(points, { ...place, x: "value", fill: id === "alpha" ? COLOURS[0] : "measure" }),
      Plot.ruleY(
        points.filter(({ value }) => value > 0),
        { ...place, x1: "low", x2: "high" },
      ),
      Plot.text(points, {
        ...place,
        x: ({ value, high }) => (value === 0 ? 0 : high),
        text: ({ value }) => (value === 0 ? "0" : value < 0.05 ? "<0.1" : value.toFixed(1)),
        textAnchor: "start",
        dx: 5,
      }),
    ],
  };
}

/**
 * A line for each algorithm. The legend is drawn inside the plot, so that it is in the file too.
 * @param {Table} table
 * @param {number} width
 * @returns {Plot.PlotOptions}
 */
function lines({ id, figures, groups }, width) {
  const isTime = id === "time";
  // A coarse clock can give 0, which a logarithmic axis cannot show.
  const points = pointsOf(figures).filter(({ value }) => value > 0 || !isTime);
  const floor = Math.min(...points.map(({ value }) => value)) / 2;
  const names = distinct(figures, "measure");
  const entry = 30 + 6.5 * Math.max(...names.map((name) => name.length));
  const perRow = Math.max(1, Math.floor(width / entry));
  const marginTop = LINE * Math.ceil(names.length / perRow) + 34;
  const marginLeft = 56;
  const legend = names.flatMap((name, index) => {
    const dx = 8 - marginLeft + (index % perRow) * entry;
    const dy = 8 - marginTop + Math.floor(index / perRow) * LINE;
    return [
      Plot.dot([name], { frameAnchor: "top-left", dx, dy, fill: String, symbol: String, r: 4 }),
      Plot.text([name], { frameAnchor: "top-left", dx: dx + 10, dy, lineAnchor: "middle" }),
    ];
  });
  const place = { x: "size", y: "value" };
  return {
    height: marginTop + 240 + 16 * names.length,
    marginTop,
    marginLeft,
    x: {
      label: groups,
      labelAnchor: "center",
      labelArrow: false,
      inset: 10,
      tickFormat: (size) => (Number.isInteger(size) ? size.toLocaleString("en") : ""),
    },
    y: {
      type: isTime ? "log" : "linear",
      nice: true,
      grid: true,
      ticks: 4,
      label: null,
      tickFormat: isTime ? "~g" : undefined,
    },
    color: { domain: names, range: COLOURS },
    symbol: { domain: names, range: SYMBOLS },
    marks: [
      ...legend,
      Plot.text(
        [isTime ? "Milliseconds for one instance (log scale)" : "Share of the bins covered (%)"],
        {
          frameAnchor: "top-left",
          dx: 4 - marginLeft,
          dy: -24,
        },
      ),
      points.length === 0
        ? Plot.text(["Too quick for the clock. Run more instances."], { frameAnchor: "middle" })
        : Plot.ruleX(
            points.filter(({ high }) => high < Infinity),
            {
              x: "size",
              y1: ({ low }) => Math.max(low, floor),
              y2: "high",
              stroke: "measure",
              strokeOpacity: 0.5,
            },
          ),
      Plot.line(points, { ...place, stroke: "measure" }),
      Plot.dot(points, { ...place, fill: "measure", symbol: "measure", r: 4 }),
    ],
  };
}
