// Fetches and unpacks Debian packages, without installing them.

import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";

/**
 * @typedef {object} UnpackedPackage
 * @property {string} root The folder that stands for "/".
 * @property {string} label The package's name and version.
 */

/**
 * @param {string[]} names
 * @param {string} folder
 */
export function download(names, folder) {
  execFileSync("apt-get", ["download", ...names], { cwd: folder, stdio: "inherit" });
}

/**
 * @param {string} debs The folder that holds the package.
 * @param {string} name
 * @param {string[]} paths The files and folders to take out of it.
 * @param {string} scratch
 * @returns {UnpackedPackage}
 */
export function unpack(debs, name, paths, scratch) {
  const deb = findPackage(debs, name);
  const root = join(scratch, name);
  const archive = `${root}.tar`;
  mkdirSync(root);
  // Through a file, because a shell pipe would hide a failure of dpkg-deb.
  execFileSync("sh", ["-c", 'dpkg-deb --fsys-tarfile "$1" > "$2"', "sh", deb, archive]);
  execFileSync("tar", ["-xf", archive, "-C", root, ...paths.map((path) => `./${path}`)]);
  rmSync(archive);
  const version = execFileSync("dpkg-deb", ["--field", deb, "Version"], { encoding: "utf8" });
  return { root, label: `${name} ${version.trim()}` };
}

/**
 * @param {string} debs
 * @param {string} name
 */
function findPackage(debs, name) {
  const files = readdirSync(debs).filter(
    (file) => file.startsWith(`${name}_`) && file.endsWith(".deb"),
  );
  if (files.length !== 1) {
    throw new Error(`Expected one ${name}_*.deb in ${debs}, but found ${files.length}.`);
  }
  return join(debs, files[0]);
}
