// What a bundler gets for "bincover/element". It stands at the root because Parcel does not read
// the "exports" of package.json.
//
// If the file below is missing, bincover was installed without its build step.
// Run "npm pack" in a clone of bincover, and install the .tgz file that it writes.
import "./lib/element.js";
