#!/usr/bin/env bash
# Writes the files that make every bundle and feature a project of Eclipse PDE. They follow from
# build.properties, so git ignores them. Run by `./packwright eclipse`, after a build.
set -euo pipefail
cd "$(dirname "$0")/../.."

# The arguments are the folder, its builders, its natures and further XML.
project() {
  local name
  {
    echo "<projectDescription><name>${1##*/}</name><buildSpec>"
    for name in $2; do echo "<buildCommand><name>org.eclipse.$name</name></buildCommand>"; done
    echo "</buildSpec><natures>"
    for name in $3; do echo "<nature>org.eclipse.$name</nature>"; done
    echo "</natures>${4:-}</projectDescription>"
  } >"$1/.project"
  mkdir -p "$1/.settings"
  printf 'eclipse.preferences.version=1\nencoding/<project>=UTF-8\n' >"$1/.settings/org.eclipse.core.resources.prefs"
}

source_folders() {
  awk '/^source\.\./ { on = 1 } on { print; if (!/\\$/) exit }' "$1/build.properties" | sed 's/.*=//' | tr ',\\' '  '
}

java_bundle() {
  local folder entries='' links=''
  for folder in $(source_folders "$1"); do
    folder=${folder%/}
    if [[ $folder == ../* ]]; then
      # Another bundle's integration tests.
      local target=${folder#../}
      folder=${target//\//.}
      links+="<link><name>$folder</name><type>2</type><locationURI>PARENT-1-PROJECT_LOC/$target</locationURI></link>"
    fi
    entries+="<classpathentry kind=\"src\" path=\"$folder\"/>"
  done
  project "$1" "jdt.core.javabuilder pde.ManifestBuilder pde.SchemaBuilder pde.ds.core.builder" \
    "pde.PluginNature jdt.core.javanature" "<linkedResources>$links</linkedResources>"
  cat >"$1/.classpath" <<END
<classpath>
<classpathentry kind="con" path="org.eclipse.jdt.launching.JRE_CONTAINER/org.eclipse.jdt.internal.debug.ui.launcher.StandardVMType/JavaSE-25"/>
<classpathentry kind="con" path="org.eclipse.pde.core.requiredPlugins"/>
$entries
<classpathentry kind="output" path="bin"/>
</classpath>
END
  printf 'eclipse.preferences.version=1\nenabled=true\ndsVersion=V1_5\npath=OSGI-INF\n' \
    >"$1/.settings/org.eclipse.pde.ds.annotations.prefs"
  printf 'eclipse.preferences.version=1\n' >"$1/.settings/org.eclipse.jdt.core.prefs"
  printf 'org.eclipse.jdt.core.compiler.%s=25\n' compliance source codegen.targetPlatform \
    >>"$1/.settings/org.eclipse.jdt.core.prefs"
}

for bundle in bundles/*; do
  if [ -d "$bundle/src" ]; then
    java_bundle "$bundle"
  elif [ -d "$bundle/META-INF" ]; then
    project "$bundle" pde.ManifestBuilder pde.PluginNature
    # PDE runs a bundle from its folder, so the solver libraries must lie there.
    [ ! -d "$bundle/target/natives/lib" ] || cp -R "$bundle/target/natives/lib" "$bundle/"
  fi
done
for feature in features/*; do
  # Its source bundles exist only in a Maven build.
  [[ $feature == *.sdk.* ]] || project "$feature" pde.FeatureBuilder pde.FeatureNature
done
project releng/org.packwright.product "" ""
project target-platform "" ""
echo "In Eclipse, import the existing projects under $PWD; CONTRIBUTING.md has the further steps."
