import { spawnSync } from "node:child_process";

export function shrink(path: string): void {
  const { error } = spawnSync("pngquant", ["--force", "--nofs", "--strip", "--output", path, "128", path]);
  if (error) console.warn(`${path} is larger than it need be, since pngquant is not on the PATH.`);
}
