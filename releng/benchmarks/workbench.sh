#!/usr/bin/env bash
# Measures the workbench under Xvfb: what watching a run costs, and repaints and heap on a tree of 100,000 nodes.
# It needs the product and the driver bundle: ./packwright mvn -DskipTests package
set -euo pipefail
checkout=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
export PACKWRIGHT_HOME=${PACKWRIGHT_HOME:-$checkout/releng/org.packwright.product/target/repository}
driver=$(find "$PACKWRIGHT_HOME/plugins" "$checkout/bundles/org.packwright.ui.driver/target" -maxdepth 1 \
  -name 'org.packwright.ui.driver*.jar' -print -quit 2>/dev/null || true)
if [ -z "$driver" ]; then
  echo "The driver bundle is not built; run ./packwright mvn -DskipTests package" >&2
  exit 1
fi
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
printf '"%s"\n' -Xmx1g -Dpackwright.ui.task=benchmark "-Dpackwright.ui.driver=$driver" "-Dpackwright.ui.scratch=$scratch" \
  "-Dpackwright.checkout=$checkout" "-Dpackwright.preferences=$scratch" "-Dpackwright.plugins=$scratch/plug-ins" >"$scratch/options"
PACKWRIGHT_OPTS="@$scratch/options ${PACKWRIGHT_OPTS:-}" GDK_BACKEND=x11 \
  xvfb-run -a -s '-screen 0 1366x768x24' "$checkout/packwright" ui
