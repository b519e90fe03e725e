# Sourced by the launch scripts, which have to run on the bash 3.2 of macOS.

is_recent_jdk() {
  [ -x "$1/bin/javac" ] && [ -r "$1/release" ] || return 1
  local line
  while IFS= read -r line; do
    if [[ $line =~ ^JAVA_VERSION=\"([0-9]+) ]]; then
      [ "${BASH_REMATCH[1]}" -ge 25 ]
      return
    fi
  done <"$1/release"
  return 1
}

use_first_jdk_of() {
  local candidate
  for candidate in "$@"; do
    if is_recent_jdk "$candidate"; then
      export JAVA_HOME=$candidate
      return
    fi
  done
  return 1
}

# The JDK whose javac is on the PATH, through any links.
jdk_on_path() {
  local javac link
  javac=$(command -v javac) || return 0
  while [ -L "$javac" ]; do
    link=$(readlink "$javac")
    [[ $link == /* ]] && javac=$link || javac=${javac%/*}/$link
  done
  echo "${javac%/*}/.."
}

# Sets JAVA_HOME to a JDK 25 or later, or exits. The arguments are folders to try first.
find_java() {
  use_first_jdk_of "$@" "${JAVA_HOME:-}" ||
    use_first_jdk_of "$(jdk_on_path)" ||
    { [ -x /usr/libexec/java_home ] && use_first_jdk_of "$(/usr/libexec/java_home -v 25+ 2>/dev/null)"; } ||
    use_first_jdk_of /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
      {"${HOME:-}",}/Library/Java/JavaVirtualMachines/*/Contents/Home \
      {"${HOMEBREW_PREFIX:-/opt/homebrew}",/usr/local,/home/linuxbrew/.linuxbrew}/opt/openjdk*/libexec{/openjdk.jdk/Contents/Home,} \
      "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* || {
    echo "packwright: no JDK 25 or later was found; install one, or point JAVA_HOME at it." >&2
    exit 1
  }
}
