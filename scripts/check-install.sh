#!/usr/bin/env bash
# Installs the committed package outside the checkout, in both of the manual's ways and as a library, and uses it.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export DOODLEBUDDY_HOME="$work/home"

git clone --quiet "$root" "$work/clone"
(cd "$root" && npm pack --silent --pack-destination "$work" >/dev/null)
tarball=$(echo "$work"/doodlebuddy-*.tgz)
cd "$work"
npm install --silent --global --prefix "$work/tarball" "$tarball"
npm install --silent --global --prefix "$work/git" --install-links "git+file://$work/clone"

for way in tarball git; do
  bin="$work/$way/bin"
  test "$("$bin/draw" square --size 1)" = '**'
  "$bin/buddy" pat >/dev/null
  [[ $("$bin/buddy" play 2>/dev/null) == *'▓▓▓'* ]]
  "$bin/draw" new pet "$way-pet" >/dev/null
  test "$("$bin/draw" check "$way-pet")" = ok
  test "$("$bin/draw" text ▀ --pixels --format png | "$bin/draw" sprite -)" = '▀'
  echo "installed from $way: ok"
done

mkdir project && cd project
echo '{ "type": "module" }' >package.json
npm install --silent "$tarball"
cat >main.ts <<'END'
import { box, Grid, MarkupView } from "doodlebuddy";
const grid: Grid = new MarkupView('<sprite src="sun"/>').render(7, 5);
box(grid, grid.area);
process.stdout.write(grid.toString());
END
"$root/node_modules/.bin/tsc" --strict --module nodenext --typeRoots "$root/node_modules/@types" --types node main.ts
[[ $(node main.js) == '┌─────┐'*'●'* ]]
echo "imported in a strict TypeScript project: ok"
