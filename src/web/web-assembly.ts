// GJS runs WebAssembly, but gives the engine no way back from another thread. So each call that gives a promise throws.

interface Engine {
  Module: new (bytes: unknown) => object;
  Instance: new (module: object, imports?: object) => object;
}

type Download = { arrayBuffer(): Promise<ArrayBuffer> } | Promise<{ arrayBuffer(): Promise<ArrayBuffer> }>;

/** Makes those calls compile in the program's own thread. */
export function mend_web_assembly(): void {
  const engine = Reflect.get(globalThis, 'WebAssembly') as Engine | undefined;
  if (!engine) return;

  const compile = (bytes: unknown): Promise<object> =>
    new Promise((resolve) => resolve(new engine.Module(bytes)));
  const instantiate = async (source: unknown, imports?: object): Promise<object> => {
    if (source instanceof engine.Module) return new engine.Instance(source, imports);
    const module = await compile(source);
    return { module, instance: new engine.Instance(module, imports) };
  };
  Object.assign(engine, {
    compile,
    instantiate,
    compileStreaming: async (response: Download) => compile(await (await response).arrayBuffer()),
    instantiateStreaming: async (response: Download, imports?: object) =>
      instantiate(await (await response).arrayBuffer(), imports),
  });
}
