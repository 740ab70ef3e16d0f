export { obsidianNotes } from './obsidian/notes.ts';
export { asVault } from './obsidian/translate.ts';
