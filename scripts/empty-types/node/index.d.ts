// Takes the place of Node's types when a package that src imports asks for them. They clash with the web's globals.
