# shellcheck shell=sh
# Sourced by the launchers. `build_if_stale ROOT MODULE` builds the module if its sources have changed, and sets
# $classpath. The module writes target/classpath when it is packaged. All output goes to standard error.

# A checksum of contents, so that a deleted file counts and a touched one does not.
source_checksum() (
  cd "$1" || exit
  set -- schemas connection engine planner worker producer-cli sandbox "$2"
  {
    pwd -P
    cksum pom.xml .mvn/*.*
    for module; do
      cksum "$module/pom.xml"
      [ ! -d "$module/src/main" ] || find "$module/src/main" -type f -exec cksum {} +
    done
  } | LC_ALL=C sort -u | cksum | tr -cs '0-9\n' -
)

is_built() (
  [ -f "$1/classpath" ] || exit
  set -f
  IFS=:
  for jar in $(cat "$1/classpath"); do [ -f "$jar" ] || exit; done
)

# Holds until the calling subshell ends, however it ends.
lock_build() {
  exec 9>"$1"
  if command -v flock >/dev/null 2>&1; then
    flock -n 9 || { echo "netzplan: waiting for another build"; flock 9; }
  else
    perl -e 'open(my $lock, ">&=", 9) or exit 1; flock($lock, 2) or exit 1'
  fi
}

# The project's jars are copied to $3, so that a later build never changes them under a running process.
build_snapshot() (
  mkdir -p "$1/target/run" && lock_build "$1/target/run/lock" || exit
  is_built "$3" && exit
  command -v mvn >/dev/null 2>&1 || { echo "netzplan: building needs Maven 3.8 or newer, and mvn is not on the PATH"; exit 1; }
  echo "netzplan: building, which the first time takes a minute or two"
  (cd "$1" && MAVEN_OPTS="-Djansi.noreset=true ${MAVEN_OPTS:-}" \
    mvn -B -q -Dquick -Dmaven.test.skip=true -pl "$2" -am package </dev/null 9>&-) ||
    { echo "netzplan: the build failed"; exit 1; }
  find "$1/target/run" -maxdepth 1 -name "$2-*" -mtime +30 -exec rm -rf {} +
  rm -rf "$3" && mkdir "$3" || exit
  jars=$(printf '%s:' "$1/$2"/target/netzplan-*.jar)$(cat "$1/$2/target/classpath") || exit
  entries=
  set -f
  IFS=:
  for jar in $jars; do
    case $jar in
      "$1"/*/target/*) cp "$jar" "$3/" || exit; jar=$3/${jar##*/} ;;
    esac
    entries=$entries${entries:+:}$jar
  done
  printf '%s\n' "$entries" >"$3/classpath.new" && mv "$3/classpath.new" "$3/classpath"
)

build_if_stale() {
  set -- "$(cd "$1" && pwd -P)" "$2"
  snapshot=$1/target/run/$2-$(source_checksum "$1" "$2")
  is_built "$snapshot" || build_snapshot "$1" "$2" "$snapshot" >&2 || exit 1
  classpath=$(cat "$snapshot/classpath")
}
