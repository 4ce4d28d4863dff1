import type { Compilation } from 'webpack';
import { type Project, toError } from 'm4-project';

/**
 * The config file concerns more than the m4 modules, since its options say which modules those are. So the build
 * depends on it, and has its error just once, however many modules have failed by it.
 */
export function followConfigFile(
  { errors, fileDependencies, missingDependencies }: Compilation,
  project: Project,
): void {
  for (const [file, exists] of project.configFiles) (exists ? fileDependencies : missingDependencies).add(file);
  const { configError } = project;
  if (!configError) return;
  const repeats = [...errors].flatMap(({ message }, index) => (message.includes(`[${configError.code}]`) ? index : []));
  for (const index of repeats.toReversed()) errors.splice(index, 1);
  errors.push(toError(configError));
}
