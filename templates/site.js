// A site's theme switch and search. Every page is whole without them.
(() => {
  const assets = document.currentScript.src;
  const root = document.documentElement;
  const MOST_RESULTS = 20;

  function storedTheme(theme) {
    try {
      if (theme) localStorage.setItem("wallnotes-theme", theme);
      return localStorage.getItem("wallnotes-theme");
    } catch {
      // A browser may deny storage to a page that was opened from a file.
      return theme;
    }
  }

  function setUpTheme(button) {
    const system = matchMedia("(prefers-color-scheme: dark)");
    const isDark = () => (root.dataset.theme ? root.dataset.theme === "dark" : system.matches);
    button.hidden = false;
    button.ariaPressed = String(isDark());
    button.addEventListener("click", () => {
      root.dataset.theme = storedTheme(isDark() ? "light" : "dark");
      button.ariaPressed = String(isDark());
    });
  }

  let loading;

  /** The index is fetched when the reader first wants it. */
  function loadIndex() {
    loading ??= new Promise((resolve) => {
      const script = document.createElement("script");
      script.src = new URL("search-index.js", assets).href;
      script.onload = script.onerror = () => resolve(window.wallnotesSearchIndex ?? []);
      document.head.append(script);
    });
    return loading;
  }

  /** Letter for letter, so that a place in the plain text is a place in the text. */
  function plain(text) {
    return text
      .replace(/[À-ž]/g, (letter) => letter.normalize("NFD")[0])
      .replaceAll("’", "'")
      .toLowerCase();
  }

  /** Sections that have every word, those with most of them in their headings first. */
  function search(pages, words) {
    const found = pages.flatMap((page) =>
      page.sections.flatMap((section) => {
        const [title, heading, text] = [page.title, section.heading, section.text].map(plain);
        const scores = words.map((word) => 4 * heading.includes(word) + 2 * text.includes(word));
        const whole = words.every((word, index) => scores[index] > 0 || title.includes(word));
        const score = scores.reduce((sum, each) => sum + each);
        const bonus = words.filter((word) => title.includes(word)).length;
        return whole && score > 0 ? { page, section, score: score + bonus } : [];
      }),
    );
    return found.sort((a, b) => b.score - a.score);
  }

  function make(tag, ...children) {
    const element = document.createElement(tag);
    element.append(...children);
    return element;
  }

  function excerpt(text, words) {
    const word = words.find((each) => plain(text).includes(each));
    if (word === undefined) return [text.slice(0, 130) + (text.length > 130 ? "…" : "")];
    const start = plain(text).indexOf(word);
    const end = start + word.length;
    return [
      (start > 45 ? "…" : "") + text.slice(Math.max(0, start - 45), start),
      make("mark", text.slice(start, end)),
      text.slice(end, end + 85) + (text.length > end + 85 ? "…" : ""),
    ];
  }

  function resultItem({ page, section }, words) {
    const name = [...new Set([page.title, section.heading || page.title])].join(" › ");
    const link = make("a", make("strong", name), ...excerpt(section.text, words));
    link.href = new URL(`../${page.url}#${section.id}`, assets).href;
    return make("li", link);
  }

  function setUpSearch(box) {
    const [input, results, status, list] = ["input", ".site-results", "p", "ul"].map((selector) =>
      box.querySelector(selector),
    );
    const show = async () => {
      const pages = await loadIndex();
      const words = plain(input.value).split(/\s+/).filter(Boolean);
      const found = words.length > 0 ? search(pages, words) : [];
      status.textContent = `${found.length || "No"} ${found.length === 1 ? "result" : "results"}`;
      list.replaceChildren(...found.slice(0, MOST_RESULTS).map((each) => resultItem(each, words)));
      results.hidden = words.length === 0;
    };
    box.hidden = false;
    input.addEventListener("input", show);
    input.addEventListener("focus", show);
    document.addEventListener("click", ({ target }) => (results.hidden ||= target !== input));
    box.addEventListener("keydown", (event) => {
      const stops = [input, ...list.querySelectorAll("a")];
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (step) {
        stops[stops.indexOf(event.target) + step]?.focus();
        event.preventDefault();
      }
      if (event.key === "Enter" && event.target === input) stops[1]?.click();
      if (event.key === "Escape") {
        input.value = "";
        input.focus();
        results.hidden = true;
      }
    });
  }

  // Set before the first paint, so that the other theme never flashes.
  if (storedTheme()) root.dataset.theme = storedTheme();
  document.addEventListener("DOMContentLoaded", () => {
    document.querySelectorAll(".site-theme").forEach(setUpTheme);
    document.querySelectorAll(".site-search").forEach(setUpSearch);
  });
})();
