// The launcher of an installed GJS application gives it `pkg` and `_`. A bundle has no such launcher.
import Gettext from 'gettext';

interface Package {
  name: string;
  version?: string;
  /** It is set by `init()`. */
  localedir?: string;
  initGettext(): void;
}

/** @param has_domain whether the bundle has bound the project's catalogues, which the program must then leave bound */
export function provide_package(info: Pick<Package, 'name' | 'version'>, has_domain: boolean): void {
  const pkg = Reflect.get(imports, 'package') as Package;
  const { initGettext } = pkg;
  Object.assign(pkg, info, { initGettext: () => void (pkg.localedir && !has_domain && initGettext()) });
  Object.assign(globalThis, { pkg });
}

export function provide_gettext(): void {
  Object.assign(globalThis, { _: Gettext.gettext, C_: Gettext.pgettext, N_: (text: string) => text });
}
