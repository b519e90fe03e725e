# Sourced by the launch script. The JDK's ahead-of-time cache holds the classes of a solve, parsed
# and linked. It is made in the background once a run has ended, and later runs use it.

# Adds the cache to `options` and `class_path`, or sees to it that there will be one.
use_startup_cache() {
  [ "${PACKWRIGHT_STARTUP_CACHE:-on}" != off ] || return 0
  # The JVM refuses to start with both a cache and some of these.
  case "${PACKWRIGHT_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *[Ss]hare* | *Archive* | *AOT* | *agent* | *@*) return 0 ;;
  esac
  local root=${XDG_CACHE_HOME:-${HOME:+$HOME/.cache}}/packwright place build
  [[ $OSTYPE != darwin* ]] || root=${HOME:+$HOME/Library/Caches}/packwright
  [[ $root == /?*/packwright && $root != *:* ]] || return 0
  place=$(echo "$home $JAVA_HOME" | cksum)
  build=$(LC_ALL=C TZ=UTC ls -lnL "$JAVA_HOME/lib/modules" "$home/plugins/" 2>&1 | cksum)
  local cache=$root/startup/${place%% *}-${build%% *}
  if [ -r "$cache/classes.aot" ] && [ -r "$cache/launcher.jar" ] && [ -r "$cache/equinox.jar" ]; then
    options+=("-XX:AOTCache=$cache/classes.aot")
    class_path=$cache/launcher.jar:$cache/equinox.jar
  else
    # In a process group of its own and off the caller's pipes, so that nobody waits for it.
    (set -m && make_startup_cache &) </dev/null >/dev/null 2>&1
  fi
}

make_startup_cache() {
  mkdir -p "$root/startup" && [ -w "$root/startup" ] || return
  while kill -0 $$; do sleep 1; done
  prune_startup_caches
  # Of several processes, one makes the folder. After a failure it stays until pruned, and so spaces the attempts.
  mkdir "$cache" || return
  local scratch=$cache/scratch
  mkdir "$scratch" && train_startup_cache && mv "$scratch/classes.aot" "$cache/classes.aot"
  rm -rf "$scratch"
}

# Removes this installation's earlier builds, failed attempts after an hour, and anything after a month.
prune_startup_caches() {
  local other
  for other in "$root"/startup/[0-9]*-[0-9]*; do
    if [[ $other != "$cache" && $other == "${cache%-*}"-* ]] || [ -n "$(find "$other" -prune -mtime +30)" ] ||
      { [ ! -f "$other/classes.aot" ] && [ -n "$(find "$other" -prune -mmin +60)" ]; }; then
      rm -rf "$other"
    fi
  done
}

train_startup_cache() {
  # The JVM caches no class of a signed jar, so Equinox is repacked without its signature.
  cp "$launcher" "$cache/launcher.jar" && cp "$equinox" "$scratch/signed.jar" && mkdir "$scratch/equinox" || return
  (cd "$scratch/equinox" && nice -n 19 "$JAVA_HOME/bin/jar" xf ../signed.jar && rm -f META-INF/*.SF META-INF/*.RSA &&
    nice -n 19 "$JAVA_HOME/bin/jar" cfM0 "$cache/equinox.jar" .) || return
  # The constructive heuristics miss this instance's optimum, so the solve goes through column generation.
  echo '{"format": "packwright-instance/1", "problem": "bin-packing", "name": "training",
    "bins": [{"id": "bar", "capacity": 1000}], "items": [
    {"id": "a", "size": 491, "count": 5}, {"id": "b", "size": 370, "count": 14}, {"id": "c", "size": 289, "count": 16},
    {"id": "d", "size": 262, "count": 12}, {"id": "e", "size": 217, "count": 10}]}' >"$scratch/training.json"
  # Another home keeps the user's plug-ins out. Machine code stays out too, as a cluster's unlike nodes share the cache.
  local java=(env "HOME=$scratch" nice -n 19 "$JAVA_HOME/bin/java" "${options[@]}" "-Duser.home=$scratch" "-Dpackwright.cache=$root"
    -XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching -cp "$cache/launcher.jar:$cache/equinox.jar")
  local solve=(org.packwright.launcher.Main solve "$scratch/training.json")
  cd "$scratch" &&
    "${java[@]}" -XX:AOTMode=record -XX:AOTConfiguration=classes.conf "${solve[@]}" &&
    "${java[@]}" -XX:AOTMode=create -XX:AOTConfiguration=classes.conf -XX:AOTCache=classes.aot &&
    "${java[@]}" -XX:AOTMode=on -XX:AOTCache=classes.aot "${solve[@]}"
}
