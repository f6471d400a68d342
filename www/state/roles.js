// The roles of a table's columns, as the user changes them.

/** @import { Role } from "../api/index.js" */
/** @import { TableAccount } from "../api/internal.js" */

/** @type {Role[]} */
const OF_A_LIST = ["ignore", "size", "item-count", "item-name", "unit", "group", "apart"];

/** @param {TableAccount} table */
export const isListOfItems = ({ columns }) => columns.every((role) => OF_A_LIST.includes(role));

/**
 * A role moves from the column that had it.
 * @type {(roles: Role[], column: number, role: Role) => Role[]}
 */
export const withRole = (roles, column, role) =>
  roles.map((other, at) =>
    at === column ? role : other === role && role !== "unit" ? "ignore" : other,
  );

/**
 * The roles of each table, once the user has answered the question of the sizes in one of them.
 * Tables with the same header follow it, and those of other sheets are left out.
 * @type {(tables: TableAccount[], index: number, column: number, role: Role) => Role[][]}
 */
export function answered(tables, index, column, role) {
  const chosen = tables[index];
  /** @param {TableAccount} table */
  const headerOf = ({ rows }) => rows.find(({ place }) => place === "header")?.cells.join("\n");
  return tables.map((table) => {
    const { name, columns, contents, units } = table;
    if (name !== chosen.name) return role === "size" ? columns.map(() => "ignore") : columns;
    if (table !== chosen && headerOf(table) !== headerOf(chosen)) return columns;
    /** @param {Role[]} roles */
    const withNames = (roles) => {
      const names = roles.findIndex((other, at) => other === "ignore" && contents[at] === "text");
      return roles.includes("item-name") ? roles : withRole(roles, names, "item-name");
    };
    // The first column of text was taken for the names, and may turn out to be the groups.
    if (columns[column] === "item-name" && (role === "group" || role === "apart"))
      return withNames(withRole(columns, column, role));
    if (role !== "size" || columns[column] === "size") return withRole(columns, column, role);
    // The units of one column say nothing of another.
    const roles = withRole(columns, column, role).map((other, at) => {
      if (at === units[column]) return "unit";
      return other === "unit" ? "ignore" : other;
    });
    return withNames(roles);
  });
}
