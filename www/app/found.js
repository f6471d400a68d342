// A page that loads this script has found its files, and does not need its inline script. A strict
// policy would report that one, so it is turned off between being parsed and being run.

new MutationObserver((_, observer) => {
  const script = document.getElementById("mend-address");
  script?.setAttribute("type", "text/plain");
  if (script) observer.disconnect();
}).observe(document.head, { childList: true });

document.documentElement.dataset.found = "";
