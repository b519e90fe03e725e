#!/usr/bin/env bash
# Reports on what `./packwright test -Pcoverage` has recorded, in .build/coverage/html.
set -euo pipefail
cd "$(dirname "$0")/.."
./packwright mvn -q -N dependency:copy -DoutputDirectory=.build/coverage -Dmdep.stripVersion \
  -Dartifact=org.jacoco:org.jacoco.cli:0.8.16:jar:nodeps
inputs=()
for bundle in bundles/*; do
  if [ -d "$bundle/src" ] && [[ $bundle != *.tests && $bundle != *.driver ]]; then
    inputs+=(--classfiles "$bundle/target/classes" --sourcefiles "$bundle/src")
  fi
done
java -jar .build/coverage/org.jacoco.cli-nodeps.jar report .build/coverage/jacoco.exec "${inputs[@]}" \
  --html .build/coverage/html --csv .build/coverage/classes.csv
