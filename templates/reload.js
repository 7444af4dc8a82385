// Added by `wallnotes serve`: reloads the page after each build, at the place where it was read.
(() => {
  const { version, problem } = document.currentScript.dataset;
  const key = `wallnotes-scroll:${location.pathname}`;

  if (problem) {
    const banner = document.createElement("p");
    banner.className = "page-error";
    banner.role = "alert";
    banner.style = "position: sticky; top: 0; z-index: 9; margin: 0; background: Canvas";
    banner.textContent = `✗ This page is out of date. ${problem}`;
    document.body.prepend(banner);
  }

  const top = sessionStorage.getItem(key);
  sessionStorage.removeItem(key);
  if (top !== null) {
    const restore = () => scrollTo(0, Number(top));
    restore();
    // Fonts and images move the text as they come.
    addEventListener("load", () => document.fonts.ready.then(restore));
  }

  let events;
  // A browser keeps only six connections to a host, so a tab out of sight gives its own up.
  function listen() {
    events?.close();
    if (document.hidden) return;
    events = new EventSource("/.wallnotes/events");
    events.addEventListener("message", ({ data }) => {
      if (data === version) return;
      sessionStorage.setItem(key, String(scrollY));
      location.reload();
    });
  }
  document.addEventListener("visibilitychange", listen);
  listen();
})();
