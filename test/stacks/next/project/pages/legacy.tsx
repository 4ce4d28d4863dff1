export { default } from './legacy.tsx.m4';
