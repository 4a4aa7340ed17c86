# Sourced by the scripts that try Headstart outside the checkout. It clones HEAD into $work/clone, makes a local
# repository with nothing of ours, and sets $runtimes to the script's arguments or else to the Java on the PATH.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
(($#)) || set -- "$(dirname "$(dirname "$(readlink -f "$(command -v java)")")")"
runtimes=("$@")

# All other downloads are shared with the user's repository.
users=${MAVEN_REPOSITORY:-$HOME/.m2/repository}
mkdir -p "$work/repository/dev"
[[ ! -d $users ]] || find "$users" -mindepth 1 -maxdepth 1 ! -name dev -exec ln -s {} "$work/repository" \;
[[ ! -d $users/dev ]] || find "$users/dev" -mindepth 1 -maxdepth 1 ! -name headstart -exec ln -s {} "$work/repository/dev" \;
export MAVEN_OPTS="${MAVEN_OPTS:-} -Dmaven.repo.local=$work/repository"

git clone -q "file://$root" "$work/clone"
cp -r "$work/clone/it-tests/programs" "$work/clone/docs/examples" "$work"

# Runs a command, with its output in $work/out and $work/err, and fails if it does or if it warns of anything
# but what matches $tolerated.
quietly() {
  if ! "$@" >"$work/out" 2>"$work/err" ||
    [[ -n $(grep -hE '\b(WARN|WARNING|[Ww]arning)\b' "$work/out" "$work/err" | grep -vE "${tolerated:-^$}") ]]; then
    echo "$* failed or warned:" && cat "$work/out" "$work/err" && exit 1
  fi
}

# Fails unless the last command printed this.
expect() {
  grep -qF "$1" "$work/out" "$work/err" || { echo "\"$1\" is missing from:" && cat "$work/out" "$work/err" && exit 1; }
}

# Usage: assemble PROGRAM PLANNER. Joins a program, the trial and the quickstart's model in a new working directory, and
# sets $properties for Maven. For Timefold the sources differ only in their imports and settings.
assemble() {
  cd "$(mktemp -d "$work/$1.XXXXXX")"
  cp -r "$work"/{examples/optaplanner-quickstart/src,programs/trial/src} "$work/programs/$1"/* .
  rm src/main/java/com/example/depots/Main.java
  properties=("-Dplanner=$2" -Dplanner.group=org.optaplanner -Dplanner.name=optaplanner)
  [[ $2 == timefold ]] || return 0
  properties=("-Dplanner=$2" -Dplanner.group=ai.timefold.solver -Dplanner.name=timefold-solver)
  find src -type f -exec sed -i -e '/terminationClass\|constraintStreamImplType/d' -e 's/core\.impl;/core;/' \
    -e 's/www\.optaplanner\.org/timefold.ai/; s/org\.optaplanner/ai.timefold.solver/; s/optaplanner/timefold/' {} +
}
