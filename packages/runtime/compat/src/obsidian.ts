export { obsidianNotes } from './obsidian/notes.ts';
