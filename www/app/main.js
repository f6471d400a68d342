import "./playground.js";

// This script runs, so the page's advice for when it does not can go.
document.querySelector("#not-started")?.remove();
