package org.packwright.plugins.folder;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/** Says in plain words why a bundle does not start. */
final class Unresolved {
  private static final String PACKAGE = BundleRevision.PACKAGE_NAMESPACE;

  private Unresolved() {}

  static String explain(Bundles bundles, Bundle bundle, BundleException failure) {
    if (failure.getType() == BundleException.ACTIVATOR_ERROR) {
      return "Its activator failed: " + Objects.requireNonNullElse(failure.getCause(), failure);
    }
    List<String> reasons = new ArrayList<>();
    for (BundleRequirement need :
        bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
      if (isMandatory(need)) {
        Collection<BundleCapability> providers = bundles.wiring().findProviders(need);
        if (providers.isEmpty()) {
          reasons.add(missing(bundles, need));
        } else if (providers.stream().allMatch(provider -> isStuck(provider, bundle))) {
          reasons.add(
              "It needs the bundle "
                  + providers.iterator().next().getRevision().getSymbolicName()
                  + ", which cannot start either.");
        }
      }
    }
    return reasons.isEmpty()
        ? "The framework cannot start it: " + failure.getMessage()
        : reasons.stream().distinct().collect(Collectors.joining("\n"));
  }

  private static boolean isMandatory(BundleRequirement need) {
    return need.getDirectives().getOrDefault("resolution", "mandatory").equals("mandatory")
        && need.getDirectives().getOrDefault("effective", "resolve").equals("resolve");
  }

  private static boolean isStuck(BundleCapability provider, Bundle asking) {
    Bundle bundle = provider.getRevision().getBundle();
    return !bundle.equals(asking) && bundle.getState() == Bundle.INSTALLED;
  }

  private static String missing(Bundles bundles, BundleRequirement need) {
    String namespace = need.getNamespace();
    String filter = need.getDirectives().getOrDefault("filter", "");
    String name = first("\\(" + Pattern.quote(namespace) + "=([^)]*)", filter).orElse(filter);
    if (namespace.equals("osgi.ee")) {
      return "It needs Java "
          + first("version>?=([^)]*)", filter).orElse(name)
          + ", and this is Java "
          + Runtime.version().feature()
          + ".";
    }
    if (!namespace.startsWith("osgi.wiring.")) {
      return "It needs the capability " + namespace + " " + filter + ", which no bundle provides.";
    }
    String subject = "It needs the " + (namespace.equals(PACKAGE) ? "package " : "bundle ") + name;
    List<String> offered = versionsOf(bundles, namespace, name);
    if (!offered.isEmpty()) {
      return subject
          + range(filter)
          + ", but this installation has "
          + String.join(" and ", offered)
          + ". Build it against this installation.";
    }
    return name.startsWith("org.packwright.")
        ? subject + ", which this release of Packwright does not offer to plug-ins."
        : subject + ", which is not installed. Put a bundle that provides it into the same folder.";
  }

  private static String range(String filter) {
    return first("(?<!!)\\((?:bundle-)?version>=([^)]*)", filter)
            .map(v -> " from version " + v)
            .orElse("")
        + first("!\\((?:bundle-)?version>=([^)]*)", filter).map(v -> " to below " + v).orElse("");
  }

  private static List<String> versionsOf(Bundles bundles, String namespace, String name) {
    String attribute = namespace.equals(PACKAGE) ? "version" : "bundle-version";
    return Stream.of(bundles.context().getBundles())
        .map(bundle -> bundle.adapt(BundleRevision.class))
        .filter(Objects::nonNull)
        .flatMap(revision -> revision.getDeclaredCapabilities(namespace).stream())
        .map(BundleCapability::getAttributes)
        .filter(attributes -> name.equals(attributes.get(namespace)))
        .map(attributes -> String.valueOf(attributes.get(attribute)))
        .distinct()
        .toList();
  }

  private static Optional<String> first(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .findFirst()
        .map(match -> match.group(1));
  }
}
