import levels from './levels.json.m4';
import { perfectScore } from './score.ts.m4';
import './sprites.m4.css';

for (const { level, points } of levels) console.log(`Level ${level} is worth ${points}`);
console.log(`A perfect game scores ${perfectScore}`);
