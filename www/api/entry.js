// If the file below is missing, bincover was installed without its build step.
// Run "npm pack" in a clone of bincover, and install the .tgz file that it writes.
export * from "../../lib/browser.js";
