/** As much of Jest's interface for transformers as we use, spelled out so that our types need none of Jest's. */

export interface TransformOptions {
  config: { rootDir: string; transform: [pattern: string, path: string, options?: unknown][] };
  configString: string;
  instrument: boolean;
  supportsStaticESM?: boolean;
  transformerConfig?: unknown;
}

export interface Transformed {
  code: string;
  map?: string | object | null;
}

type Method<Result> = (source: string, file: string, options: TransformOptions) => Result;

export interface Transformer {
  canInstrument?: boolean;
  getCacheKey?: Method<string>;
  getCacheKeyAsync?: Method<Promise<string>>;
  process?: Method<Transformed>;
  processAsync?: Method<Promise<Transformed>>;
}

/** The config of one of Jest's projects, with the fields that a caller of our transformer need not give. */
export type ProjectConfig = TransformOptions['config'] & {
  id?: string;
  /** The path of a module. */
  testEnvironment?: string;
  moduleFileExtensions?: string[];
  transformIgnorePatterns?: string[];
};
