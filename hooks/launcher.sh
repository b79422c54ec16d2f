#!/bin/sh
# Finds Node, or the executable that needs none, and runs `casegate hook "$@"`. GUI clients give hooks a minimal PATH.

case $0 in
  launcher.sh) here=. ;;
  *[/\\]launcher.sh) here=${0%[/\\]*} ;;
  *) here=$casegate_folder ;; # hook.sh has sourced this, to save a process.
esac

fail() {
  printf '%scasegate: %s\n' "${GL_ID:+GL-HOOK-ERR: }" "$1" >&2
  exit 2
}

# On Windows a process costs more than reading Git's configuration, which seldom has a casegate section.
may_name_node() {
  [ "$OS" = Windows_NT ] && [ -f "${GIT_DIR:-.git}/config" ] || return 0
  [ -z "$GIT_CONFIG_PARAMETERS$GIT_CONFIG_COUNT" ] || return 0
  for config in "${GIT_DIR:-.git}"/config* "${GIT_CONFIG_GLOBAL:-$HOME/.gitconfig}" \
    "${XDG_CONFIG_HOME:-$HOME/.config}/git/config" "${GIT_CONFIG_SYSTEM:-/etc/gitconfig}"; do
    [ -f "$config" ] && while read -r line; do
      case $line in \[[Cc]ase[Gg]ate* | \[[Ii]nclude*) return 0 ;; esac
    done <"$config"
  done
  return 1
}

# Node reads these certificates at every start, and casegate opens no connection.
unset NODE_EXTRA_CA_CERTS

program=
[ -f "$here/executable-path" ] && IFS= read -r program <"$here/executable-path"
[ -x "$program" ] && exec "$program" hook "$@"

bundle=$here/casegate.cjs
[ -f "$bundle" ] || bundle=$here/../dist/casegate.cjs
[ -f "$bundle" ] || fail "$here/casegate.cjs is missing. Run 'casegate install' again"

node=
may_name_node && node=$(git config --get casegate.node 2>/dev/null)
if [ -z "$node" ]; then
  [ -f "$here/node-path" ] && IFS= read -r node <"$here/node-path"
  [ -x "$node" ] || { command -v node >/dev/null && exec node "$bundle" hook "$@"; }
fi
if [ ! -x "$node" ] && ! git config --get casegate.node >/dev/null 2>&1; then
  node=
  # The last one found wins, which among a version manager's folders is the newest.
  for candidate in /usr/bin/node /usr/local/bin/node /opt/homebrew/bin/node "/c/Program Files/nodejs/node.exe" \
    "$HOME"/.volta/bin/node "$HOME"/.nvm/versions/node/v[2-9][0-9].*/bin/node; do
    [ -x "$candidate" ] && node=$candidate
  done
fi
[ -x "$node" ] && exec "$node" "$bundle" hook "$@"
[ -z "$program" ] || fail "$program is missing. Run 'casegate install' again"
fail "Node was not found${node:+ at $node}. Install Node 20 or later, or run: git config casegate.node /path/to/node"
