#!/bin/sh
# This hook was put here by `casegate install`. `casegate uninstall` takes it out and restores the one before it.

name='@NAME@'
case $0 in
  */*) here=${0%/*} ;;
  *) here=. ;;
esac
launcher=$here/@LAUNCHER@
previous=$here/$name.before-casegate
# Set if the previous hook tells from its own name what to do.
previous_shell='@PREVIOUS_SHELL@'

[ -x "$previous" ] || exec /bin/sh "$launcher" "$name" "$@"

# Git writes the refs once, and both hooks need all of them.
input=
case $name in
  pre-push | pre-receive) input=$(command -p cat) || exit 2 ;;
esac

with_input() {
  case $name in
    pre-push | pre-receive) { [ -z "$input" ] || printf '%s\n' "$input"; } | "$@" ;;
    *) "$@" ;;
  esac
}

if [ -n "$previous_shell" ]; then
  export CASEGATE_PREVIOUS="$previous"
  # Unquoted, since it is an interpreter with its options.
  with_input $previous_shell -c '. "$CASEGATE_PREVIOUS"' "$here/$name" "$@"
else
  with_input "$previous" "$@"
fi
status=$?
with_input /bin/sh "$launcher" "$name" "$@" || exit
exit "$status"
