export interface Host {
  /** The heading of its recipe in docs/hosts.md. */
  name: string;
  /** An earlier recipe whose other files this one keeps. */
  buildsOn?: string;
  /** What the host's own starter installs. */
  packages: string[];
  /** The starter of Docusaurus has no `"type": "module"`. */
  type?: "commonjs";
  /** The files of the host's own starter that the recipe leaves alone. */
  starter?: Record<string, string>;
  source: string;
  build: string[];
  /** The folder that is served, and the page's address in it. */
  output: string;
  address: string;
  /** The host's own switch, run in the page. */
  darken?: () => void;
}

/** With this date npm resolves the same versions in every run, as a lock file would. */
export const RELEASED_BEFORE = "2026-12-20";

export const NO_TELEMETRY = {
  ASTRO_TELEMETRY_DISABLED: "1",
  DO_NOT_TRACK: "1",
  NO_UPDATE_NOTIFIER: "1",
};

const setDarkTheme = () => document.documentElement.setAttribute("data-theme", "dark");

export const HOSTS: Host[] = [
  {
    name: "unified",
    packages: [],
    source: "notes.md",
    build: ["node", "build.js"],
    output: ".",
    address: "/",
  },
  {
    name: "MDX",
    packages: [],
    source: "notes.mdx",
    build: ["node", "build.js"],
    output: ".",
    address: "/",
  },
  {
    name: "Docusaurus",
    packages: [
      "@docusaurus/core@3.10.2",
      "@docusaurus/preset-classic@3.10.2",
      "react@19",
      "react-dom@19",
    ],
    type: "commonjs",
    starter: { "src/pages/index.md": "# Home\n" },
    source: "docs/notes.md",
    build: ["docusaurus", "build"],
    output: "build",
    address: "/docs/notes/",
    darken: setDarkTheme,
  },
  {
    name: "Astro with Starlight",
    packages: ["astro@5.18.2", "@astrojs/starlight@0.37.7"],
    source: "src/content/docs/notes.md",
    build: ["astro", "build"],
    output: "dist",
    address: "/notes/",
    darken: setDarkTheme,
  },
  {
    name: "Astro 7",
    buildsOn: "Astro with Starlight",
    // The package `node` puts its own `node` first on the build's PATH.
    packages: ["node@24.21.0", "astro@7.5.1", "@astrojs/starlight@0.43.1"],
    source: "src/content/docs/notes.md",
    build: ["astro", "build"],
    output: "dist",
    address: "/notes/",
    darken: setDarkTheme,
  },
  {
    name: "VitePress",
    packages: ["vitepress@1.6.4"],
    source: "notes.md",
    build: ["vitepress", "build"],
    output: ".vitepress/dist",
    address: "/notes.html",
    darken: () => document.documentElement.classList.add("dark"),
  },
  {
    name: "Eleventy",
    packages: ["@11ty/eleventy@3.1.8"],
    source: "notes.md",
    build: ["eleventy"],
    output: "_site",
    address: "/notes/",
  },
];
