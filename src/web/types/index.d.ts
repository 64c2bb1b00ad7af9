// The types of the web's globals that the bundler supplies. A project's typings refer to this file.
/* eslint-disable @typescript-eslint/triple-slash-reference -- an import would make a module of it */
/// <reference path="./blob.d.ts" />
/// <reference path="./events.d.ts" />
/// <reference path="./fetch.d.ts" />
/// <reference path="./streams.d.ts" />
/// <reference path="./url.d.ts" />
/// <reference path="./utilities.d.ts" />
