// Changes to a draft's pins.

import { noteEdits, placesIn } from "./lineage.js";

/** @import { Pins } from "../api/internal.js" */
/** @import { Draft } from "./draft.js" */

/** @type {Pins} */
export const NO_PINS = { cover: [], place: [] };

/** @param {Pins} pins */
export const pinCount = ({ cover, place }) => cover.length + place.length;

/**
 * @param {Pins} pins
 * @param {number} bin
 * @param {number} copies how many of it must be covered. With 0, it is free again.
 * @returns {Pins}
 */
export const insisting = (pins, bin, copies) => ({
  ...pins,
  cover: [...pins.cover.filter((other) => other !== bin), ...Array(copies).fill(bin)],
});

/**
 * @param {Pins} pins
 * @param {number} item
 * @param {{ bin?: number, copy?: number }} from where this copy of it is now
 * @param {number} count how many copies the item has
 * @returns {number} the index of the pin that holds that copy, or -1
 */
export function pinOf({ place }, item, from, count) {
  const here = place.findIndex(
    (pin) => pin.item === item && pin.bin === from.bin && pin.copy === from.copy,
  );
  // Where the pins cannot be obeyed, a pinned item is drawn somewhere else.
  const allPinned = place.filter((pin) => pin.item === item).length >= count;
  return here < 0 && allPinned ? place.findLastIndex((pin) => pin.item === item) : here;
}

/**
 * @param {Pins} pins
 * @param {number} index of a placement to drop, or -1
 * @param {Pins["place"][number]} [placement] one to add
 */
export function replacing(pins, index, placement) {
  const kept = pins.place.filter((_, other) => other !== index);
  return { ...pins, place: placement ? [...kept, placement] : kept };
}

/**
 * The draft after an edit, with its pins still on the same bins and items. Those of a removed row go.
 * @param {Draft} before
 * @param {Draft} after
 * @returns {Draft}
 */
export function keepingPins(before, after) {
  noteEdits(before.bins, after.bins);
  noteEdits(before.items, after.items);
  const { pins } = after;
  if (!pins || pins !== before.pins) return after;
  const bin = placesIn(before.bins, after.bins);
  const item = placesIn(before.items, after.items);
  const place = pins.place.map((pin) => ({ ...pin, bin: bin(pin.bin), item: item(pin.item) }));
  return withPins(after, {
    cover: pins.cover.map(bin).filter((index) => index >= 0),
    place: place.filter((pin) => pin.bin >= 0 && pin.item >= 0),
  });
}

/** @type {(draft: Draft, pins: Pins) => Draft} */
export const withPins = (draft, pins) => ({
  ...draft,
  pins: pinCount(pins) > 0 ? pins : undefined,
});

/**
 * The pins, each with the copy that its item is in. That is the one that was asked for, unless too few
 * copies of its bin are covered. The pinned copies are then the last ones, in their order.
 * @param {Pins} pins
 * @param {{ bins: { bin: number }[] }} solution one that obeys them
 * @returns {Pins}
 */
export function landed({ cover, place }, solution) {
  /** @param {Pins["place"][number]} pin */
  function copyOf({ bin, copy = 0 }) {
    const covered = solution.bins.filter((stack) => stack.bin === bin).length;
    const copies = place.filter((other) => other.bin === bin).map((other) => other.copy ?? 0);
    return Math.min(copy, covered - new Set(copies.filter((other) => other >= copy)).size);
  }
  return { cover, place: place.map((pin) => ({ ...pin, copy: copyOf(pin) })) };
}
