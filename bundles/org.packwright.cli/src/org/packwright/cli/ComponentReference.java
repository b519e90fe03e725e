package org.packwright.cli;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Parameter;

/** The component reference in Markdown. It says nothing of what is available on this machine. */
final class ComponentReference {
  private final StringBuilder page = new StringBuilder();

  private ComponentReference() {}

  static String of(ComponentListing listing) {
    ComponentReference reference = new ComponentReference();
    reference.page.append(
        """
        # Components

        `./packwright components --markdown` prints this page from the components' declarations.
        Choose components with `--use KIND=ID[,ID...]` and set parameters with `--set ID.PARAMETER=VALUE`.

        | Kind | Components |
        |---|---|
        """);
    listing.byKind().forEach(reference::contents);
    listing
        .byKind()
        .forEach((kind, entries) -> {
          reference.paragraph("## " + kind.id());
          entries.forEach(entry -> reference.component(entry.descriptor()));
        });
    return reference.page.toString();
  }

  private void contents(Kind kind, List<ComponentListing.Entry> entries) {
    String ids =
        entries.stream()
            .map(entry -> "`" + entry.descriptor().id() + "`")
            .collect(Collectors.joining(", "));
    page.append("| [%1$s](#%1$s) | %2$s |\n".formatted(kind.id(), ids));
  }

  private void component(Descriptor descriptor) {
    paragraph("### `" + descriptor.id() + "`");
    paragraph(escaped(descriptor.description()));
    String fit =
        sentence("Needs", descriptor.needs().stream().map(Kind::id))
            + sentence("Imposes", descriptor.imposes().stream().map(Class::getSimpleName))
            + sentence("Honours", descriptor.honours().stream().map(Class::getSimpleName));
    if (!fit.isEmpty()) {
      paragraph(fit.strip());
    }
    if (!descriptor.parameters().isEmpty()) {
      paragraph("| Parameter | Default | Values | Meaning |\n|---|---|---|---|");
      for (Parameter<?> parameter : descriptor.parameters()) {
        page.append(
            "| `%s` | %s | %s | %s |\n"
                .formatted(
                    parameter.name(),
                    parameter.fallback(),
                    parameter.expected(),
                    escaped(parameter.description())));
      }
    }
    if (!descriptor.source().isEmpty()) {
      paragraph("Source: " + escaped(descriptor.source()));
    }
  }

  private static String sentence(String verb, Stream<String> names) {
    String listed = names.map(name -> "`" + name + "`").collect(Collectors.joining(", "));
    return listed.isEmpty() ? "" : verb + " " + listed + ". ";
  }

  private void paragraph(String text) {
    page.append('\n').append(text).append('\n');
  }

  private static String escaped(String text) {
    return text.replaceAll("[\\\\|<*]", "\\\\$0").replace('\n', ' ');
  }
}
