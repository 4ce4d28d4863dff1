export { literal } from 'm4-engine';
