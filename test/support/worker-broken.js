export const add = (a, b) => a + b;

throw new SyntaxError('broken from the start');
