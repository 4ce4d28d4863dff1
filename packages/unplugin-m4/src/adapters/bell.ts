import { RebuildTrigger } from './rebuild-trigger.ts';

export class Bell extends RebuildTrigger {
  ring(): void {
    this.fire();
  }
}
