# Sourced by each hook that holds casegate's line. Runs the rest of that hook, if it has any, and then casegate.

# A hook that casegate wrote sets these two variables, so it still works under another name.
: "${casegate_folder:=${0%[/\\]*}/casegate}" "${casegate_name:=${0##*[/\\]}}"
casegate_name=${casegate_name%%.*}
# One script may serve many hooks, through links.
case $casegate_name in
  pre-commit | pre-merge-commit | pre-push | pre-receive | update | p4-changelist) ;;
  *) return 0 ;;
esac
[ "${CASEGATE_INSIDE-}" != "$PWD/$casegate_name" ] || return 0
set +eu
case $SHELLOPTS in *pipefail*) set +o pipefail ;; esac

has_more= replaces_lfs_hook= uploads=
while IFS= read -r line || [ -n "$line" ]; do
  case $line in
    '# This hook was put here by `casegate install`'* | '# Created by `casegate install`'*) replaces_lfs_hook=1 ;;
    'git lfs pre-push '*'# added by casegate'*) uploads=1 ;;
    '' | '#'* | *'# added by casegate'* | 'command -v git-lfs '*) ;;
    *) has_more=1 && break ;;
  esac
done <"$0"

# Git LFS does not install its hook if another exists. Without that hook, a push silently uploads no objects.
if [ "$casegate_name" = pre-push ] && [ -n "$replaces_lfs_hook" ]; then
  store=$(git config --get lfs.storage)
  case $store in
    [/\\]* | ?:*) ;;
    *)
      common=${GIT_DIR:-.git}
      [ -d "$common/objects" ] || common=$(git rev-parse --git-common-dir)
      store=$common/${store:-lfs}
      ;;
  esac
  for objects in "$store"/objects/??; do [ -d "$objects" ] && uploads=1; done
fi 2>/dev/null

if [ -z "$has_more$uploads" ]; then
  set -- "$casegate_name" "$@"
  . "$casegate_folder/launcher.sh"
fi

# Git writes the refs to stdin once, and each program needs all of them.
case $casegate_name in
  pre-push | pre-receive)
    input=$(command -p cat) || exit 2
    with_input() { { [ -z "$input" ] || printf '%s\n' "$input"; } | "$@"; }
    ;;
  *) with_input() { "$@"; } ;;
esac

# Run the hook again as Git ran it. CASEGATE_INSIDE makes that run skip casegate's line.
status=0
[ -z "$has_more" ] || (export CASEGATE_INSIDE="$PWD/$casegate_name" && with_input "$0" "$@") || status=$?
with_input /bin/sh "$casegate_folder/launcher.sh" "$casegate_name" "$@" || exit
[ "$status" = 0 ] && [ -n "$uploads" ] || exit "$status"
with_input git lfs pre-push "$@"
exit
