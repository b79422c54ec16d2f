#!/bin/sh
# Finds Node and runs `casegate hook "$@"`. GUI clients give hooks a thin PATH, so this needs no other program.

case $0 in
  */*) here=${0%/*} ;;
  *) here=. ;;
esac
bundle=$here/casegate.cjs
[ -f "$bundle" ] || bundle=$here/../dist/casegate.cjs

fail() {
  printf '%scasegate: %s\n' "${GL_ID:+GL-HOOK-ERR: }" "$1" >&2
  exit 2
}

[ -f "$bundle" ] || fail "$here/casegate.cjs is missing. Run 'casegate install' again"

node=$(git config --get casegate.node 2>/dev/null)
if [ -z "$node" ]; then
  [ -f "$here/node-path" ] && IFS= read -r node <"$here/node-path"
  [ -x "$node" ] || node=$(command -v node)
fi
if [ -z "$node" ]; then
  # The last one found wins, which among a version manager's folders is the newest.
  for candidate in /usr/bin/node /usr/local/bin/node /opt/homebrew/bin/node "/c/Program Files/nodejs/node.exe" \
    "$HOME"/.volta/bin/node "$HOME"/.nvm/versions/node/v[2-9][0-9].*/bin/node; do
    [ -x "$candidate" ] && node=$candidate
  done
fi
[ -x "$node" ] ||
  fail "Node was not found${node:+ at $node}. Install Node 20 or later, or run: git config casegate.node /path/to/node"

# Node reads these certificates at every start, and casegate opens no connection.
unset NODE_EXTRA_CA_CERTS
exec "$node" "$bundle" hook "$@"
