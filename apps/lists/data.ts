export interface Task {
  name: string;
  minutes: number;
  done: boolean;
}

export interface Entry {
  name: string;
  size?: number;
  entries?: Entry[];
}

export const tasks: Task[] = [
  { name: 'Water the plants', minutes: 10, done: true },
  { name: 'Mend the bicycle', minutes: 45, done: false },
  { name: 'Bake bread', minutes: 120, done: false },
  { name: 'Return the books', minutes: 30, done: true },
  { name: 'Sweep the yard', minutes: 20, done: false },
];

export const entries: Entry[] = [
  {
    name: 'Documents',
    entries: [
      { name: 'Letters', entries: [{ name: 'Landlord.txt', size: 2100 }] },
      { name: 'Recipes.txt', size: 18_400 },
    ],
  },
  { name: 'Music', entries: [{ name: 'Scales.txt', size: 900 }] },
  { name: 'Pictures', entries: [] },
  { name: 'Budget.txt', size: 5300 },
  { name: 'Notes.txt', size: 740 },
];
