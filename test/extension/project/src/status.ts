import * as config from './config.ts.m4';
import { title } from './surface.ts';

export function status(): string {
  const parts = [title, config.api, `${config.mostTabs} tabs`];
  // m4_if(SERVER)
  parts.push(`signed with ${config.licenceKey}`);
  // m4_elif(DEBUG)
  parts.push('debugging');
  // m4_endif
  return parts.join(' | ');
}
