import dashboard from './dashboard.json.m4';
import { describe } from './retry.ts.m4';
import './spinner.css.m4';

console.log(`${dashboard.title}: ${dashboard.regions.join(' and ')}, every ${dashboard.refresh} ms`);
console.log(describe(3));
