import type { Project } from 'm4-project';
import type { Context } from './context.ts';
import { refuseDirectives } from './inliners.ts';
import { isUnderThreadLoader } from './internals.ts';
import { readDirectives, tailwindSources } from './tailwind.ts';

const RUNS_IT = 'Tailwind runs it from the disk, as a plugin or a config. Use an ordinary condition, as on process.env';

export default function tailwindLoader(this: Context, css: string, ...rest: unknown[]): void {
  const done = this.async() as (error: unknown, ...output: unknown[]) => void;
  // A worker gets no usable project.
  if (isUnderThreadLoader(this) || !/@import|@tailwind/.test(css)) return done(null, css, ...rest);
  const { project } = this.getOptions() as { project: Project };
  readDirectives(this, css)
    .then((directives) => {
      for (const file of directives.scripts) refuseDirectives(this, file, project.checkRawReads([file], RUNS_IT));
      return tailwindSources(this, project, directives);
    })
    .then((more) => done(null, css + more, ...rest), done);
}
