// <bincover-rules>: one bin's rules as plain sentences, and the items that are kept apart. It fires
// `rule` with a rule and its new text, which is undefined once the rule is dropped, and `apart` with
// some items and the text that now keeps them apart.

import { html, LitElement, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { define, emit, textOf } from "../../components/common/dom.js";
import { controls } from "../../components/common/theme.js";
import { countOf } from "../../render/text/numbers.js";
import { RULE_FIELDS } from "../../state/draft.js";
import { acceptedBy, accepting, freshTag, itemsBy } from "../../state/rules.js";
import { ruleStyles } from "./styles.js";

/** @import { BinRules, Labels } from "../../state/draft.js" */
/** @typedef {keyof BinRules} Rule */

/** @type {Record<Rule | "apart", string>} */
const OFFERS = {
  maxItems: "At most … items",
  maxLoad: "No more than …",
  jointLoss: "Lose … at each joint",
  accepts: "Only some groups",
  sameGroup: "From one group",
  apart: "Keep these apart",
};
/** @type {Partial<Record<Rule, [before: string, after: string]>>} what stands around each number */
const SENTENCES = {
  maxItems: ["At most", "items"],
  maxLoad: ["No more than", ""],
  jointLoss: ["Lose", "at each joint"],
};
/** How many groups, sets, members of a set, and items to add to one are listed. */
const MOST = { groups: 100, sets: 6, members: 8, choices: 500 };

export class Rules extends LitElement {
  static properties = {
    rules: { attribute: false },
    items: { attribute: false },
    itemText: { attribute: false },
    problems: { attribute: false },
    groupHint: {},
    offersAtOnce: { type: Boolean },
    isOffering: { state: true },
    newSet: { state: true },
  };

  static styles = [controls, ruleStyles];

  constructor() {
    super();
    /** @type {BinRules} */
    this.rules = {};
    /** @type {Labels[]} */
    this.items = [];
    /** @type {(index: number) => string} what an item is called. One that is called "" is none. */
    this.itemText = () => "";
    /** @type {import("../../api/index.js").Problem[]} those of this bin */
    this.problems = [];
    /** How to give items a group, for when none has one. */
    this.groupHint = "";
    /** Whether the user has come to add a rule, if there is none. */
    this.offersAtOnce = false;
    this.isOffering = false;
    /** @type {string | undefined} a set of items to keep apart, which may have none yet */
    this.newSet = undefined;
  }

  willUpdate() {
    if (!this.hasUpdated)
      this.isOffering = this.offersAtOnce && Object.keys(this.rules).length === 0;
  }

  render() {
    const { rules, isOffering } = this;
    const own = RULE_FIELDS.bins.filter((rule) => rules[rule] !== undefined);
    const offered = /** @type {const} */ ([...RULE_FIELDS.bins, "apart"]).filter(
      (rule) => rule === "apart" || !own.includes(rule),
    );
    const offers = html`
      <div class="offers" role="group" aria-label="Rules to add">
        ${offered.map(
          (rule) =>
            html`<button type="button" @click=${() => this.#add(rule)}>${OFFERS[rule]}</button>`,
        )}
      </div>
    `;
    return html`
      ${repeat(own, String, (rule) => this.#rule(rule))} ${this.#sets()}
      <button
        type="button"
        class="plain add"
        aria-expanded=${isOffering}
        @click=${() => (this.isOffering = !isOffering)}
      >
        Add a rule
      </button>
      ${isOffering ? offers : nothing}
    `;
  }

  /** @param {Rule} rule */
  #rule(rule) {
    let words = this.#number(rule);
    if (rule === "accepts") words = this.#groups();
    if (rule === "sameGroup") words = html`From one group, such as one supplier`;
    const needsGroups = !SENTENCES[rule] && !this.items.some(({ group }) => group?.trim());
    return html`
      ${this.#row(rule, OFFERS[rule], words, () => this.#set(rule, undefined))}
      <p class="muted" ?hidden=${!needsGroups}>No item has a group yet. ${this.groupHint}</p>
    `;
  }

  /** @type {(key: string, name: string, words: unknown, drop: () => void) => unknown} */
  #row(key, name, words, drop) {
    const onDrop = () => {
      drop();
      this.focusOn(".add");
    };
    return html`
      <div class="rule" data-rule=${key}>
        <div class="words">${words}</div>
        <button
          type="button"
          class="plain drop" data-once
          aria-label="Drop the rule: ${name}"
          @click=${onDrop}
        >
          ×
        </button>
      </div>
    `;
  }

  /** @param {Rule} rule */
  #number(rule) {
    const [before, after] = SENTENCES[rule] ?? [];
    return html`
      <label class="sentence"
        >${before}
        <input
          class="number"
          name=${rule}
          .value=${live(this.rules[rule] ?? "")}
          autocomplete="off"
          spellcheck="false"
          aria-invalid=${this.problems.some(({ field }) => field === rule)}
          @input=${(/** @type {Event} */ event) => this.#set(rule, textOf(event))}
          @keydown=${(/** @type {KeyboardEvent} */ { key }) =>
            key === "Enter" && emit(this, "enter")}
        />
        ${after}</label
      >
    `;
  }

  #groups() {
    const accepted = acceptedBy(this.rules);
    const known = [...itemsBy(this.items, "group").keys()].slice(0, MOST.groups);
    /** @param {string} group */
    const tick = (group) => html`
      <label>
        <input
          type="checkbox"
          .checked=${live(accepted.includes(group))}
          @change=${() =>
            this.#set("accepts", accepting(this.rules, group, !accepted.includes(group)))}
        /><span dir="auto">${group}</span>
      </label>
    `;
    return html`Only ${[...new Set([...known, ...accepted])].map(tick)}`;
  }

  #sets() {
    const sets = itemsBy(this.items, "apart");
    const shown = [...sets.keys()].slice(0, MOST.sets);
    if (this.newSet !== undefined && !shown.includes(this.newSet)) shown.push(this.newSet);
    const hidden = [...sets.keys()].filter((tag) => !shown.includes(tag));
    const dropHidden = () =>
      this.#keepApart(
        hidden.flatMap((tag) => sets.get(tag) ?? []),
        undefined,
      );
    const more = `${countOf(hidden.length, "more set")} to keep apart`;
    return html`
      ${repeat(shown, String, (tag) => this.#apart(tag, sets.get(tag) ?? []))}
      ${hidden.length > 0 ? this.#row("more", more, more, dropHidden) : nothing}
    `;
  }

  /** @type {(tag: string, members: number[]) => unknown} */
  #apart(tag, members) {
    const free = [...this.items.keys()].filter((index) => !this.items[index].apart?.trim());
    const choices = free.slice(0, MOST.choices).filter((index) => this.itemText(index));
    /** @param {number} index */
    const release = (index) => {
      this.newSet = members.length === 1 ? tag : this.newSet;
      this.#keepApart([index], undefined);
      this.focusOn(`[data-rule="${CSS.escape(`apart ${tag}`)}"] select`);
    };
    /** @param {number} index */
    const member = (index) => html`
      <button
        type="button"
        class="member" data-once
        aria-label="${this.itemText(index)}: stop keeping it apart"
        @click=${() => release(index)}
      >
        ${this.itemText(index)} ×
      </button>
    `;
    const words = html`
      Keep apart
      ${
        members.length > MOST.members
          ? `the ${members.length} items of “${tag}”`
          : members.map(member)
      }
      <select
        aria-label="An item to keep apart"
        ?hidden=${choices.length === 0}
        @change=${(/** @type {Event} */ event) => this.#keepApart([Number(textOf(event))], tag)}
      >
        <option value="" disabled .selected=${live(true)}>Add an item</option>
        ${choices.map((index) => html`<option value=${index}>${this.itemText(index)}</option>`)}
      </select>
    `;
    return this.#row(`apart ${tag}`, OFFERS.apart, words, () => {
      if (tag === this.newSet) this.newSet = undefined;
      if (members.length > 0) this.#keepApart(members, undefined);
    });
  }

  /** @param {Rule | "apart"} rule */
  #add(rule) {
    this.isOffering = false;
    if (rule === "apart") this.newSet = freshTag(this.items);
    else this.#set(rule, rule === "sameGroup" ? "yes" : "");
    const row = `[data-rule="${rule === "apart" ? `apart ${this.newSet}` : rule}"]`;
    this.focusOn(`${row} :is(input, select:not([hidden]))`, ".add");
  }

  /** @type {(rule: Rule, text: string | undefined) => void} */
  #set(rule, text) {
    this.rules = { ...this.rules, [rule]: text };
    emit(this, "rule", { rule, text });
  }

  /** @type {(indices: number[], apart: string | undefined) => void} */
  #keepApart(indices, apart) {
    emit(this, "apart", { indices, apart });
  }

  /** @param {string[]} selectors The first that finds something is taken. */
  async focusOn(...selectors) {
    await this.updateComplete;
    const found = selectors
      .map((selector) => this.renderRoot.querySelector(selector))
      .find(Boolean);
    if (found instanceof HTMLElement) found.focus();
  }
}

define("bincover-rules", Rules);
