import { glob } from 'astro/loaders';
import { defineCollection } from 'astro:content';

export const collections = { notes: defineCollection({ loader: glob({ pattern: '*.md', base: './notes' }) }) };
