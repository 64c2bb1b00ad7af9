// What xfc-gjs lays over GDK's own names. The bundler leaves out each one that a program does not use.
export {};
