// Solutions and certificates that are brought to the page.

import { messageOf } from "../../api/errors.js";
import { instanceFrom } from "../../state/draft.js";

/**
 * Opens the first solution beside the optimum, and checks the first certificate.
 * @param {import("../../api/client.js").Client} client
 * @param {import("../../state/workspace.js").Workspace} workspace
 * @param {import("../../state/claim.js").Claim[]} claims
 * @returns {Promise<string>} what there is to say besides
 */
export async function checkClaims(client, workspace, claims) {
  const { draft } = workspace;
  if (claims.length === 0) return "";
  if (draft.bins.length === 0) return "There are no bins yet, so nothing was checked against them.";
  const solutions = claims.flatMap(({ solution }) => solution ?? []);
  const [certificate] = claims.flatMap((claim) => claim.certificate ?? []);
  if (solutions.length > 0) workspace.look({ mode: "check", solution: solutions[0] });
  const remarks = [
    solutions.length > 1 && `Only the first of the ${solutions.length} solutions is shown.`,
    certificate &&
      (await client
        .verifyTyped(instanceFrom(draft), certificate)
        .then(
          () => `The certificate is valid here: nothing earns more than ${certificate.bound}.`,
          messageOf,
        )),
  ];
  return remarks.filter(Boolean).join(" ");
}
