// Finds HOL Light, and gives the command that runs adapters/hol-light on its kernel.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ToolError } from '../../files/input.js';
import { shippedPath } from '../../files/shipped.js';
import type { Command } from './child.js';

const DEBIAN = '/usr/share/hol-light';

/**
 * `fusion.ml` comes from `$HOLLIGHT_DIR` alone when that is set. The rest may come from Debian's package, so that a
 * folder with nothing but a changed `fusion.ml` will do.
 */
export function holLightCommand(): Command {
  const given = process.env.HOLLIGHT_DIR;
  const home = given ? resolve(given) : DEBIAN;
  const fusion = join(home, 'fusion.ml');
  if (!existsSync(fusion)) {
    throw new ToolError(
      given
        ? `HOLLIGHT_DIR is ${given}, which has no fusion.ml`
        : "HOL Light is not installed: install Debian's package hol-light, or set HOLLIGHT_DIR",
    );
  }
  // The syntax extension is compiled for one toplevel, and system.ml is written for it.
  const built = [home, DEBIAN].find((folder) =>
    ['pa_j.cmo', 'system.ml'].every((file) => existsSync(join(folder, file))),
  );
  if (!built)
    throw new ToolError(`${home} has no pa_j.cmo: run make there, or install Debian's package hol-light`);
  const toplevel = [built, DEBIAN].map((folder) => join(folder, 'ocaml')).find(existsSync) ?? 'ocaml';
  const library =
    [home, built].map((folder) => join(folder, 'lib.ml')).find(existsSync) ?? join(home, 'lib.ml');
  const [loader, server] = ['load.ml', 'serve.ml'].map((file) => shippedPath('adapters', 'hol-light', file));
  const protocol = shippedPath('adapters', 'lib', 'protocol.ml');
  return {
    file: toplevel,
    args: [loader!, protocol, join(built, 'pa_j.cmo'), join(built, 'system.ml'), library, fusion, server!],
  };
}
