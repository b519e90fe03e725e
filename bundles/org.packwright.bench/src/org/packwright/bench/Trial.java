package org.packwright.bench;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.io.Json;

/**
 * One run of a campaign.
 *
 * @param set the group of instances that it is reported with
 * @param source where the instance comes from: a file and the position in it, or a generator
 * @param contender the pipeline's name in reports
 * @param proof whether the bound must be certified
 */
record Trial(
    String set,
    String instance,
    Fields source,
    String contender,
    Pipeline pipeline,
    boolean proof,
    long seed,
    Allowance limits,
    Known known) {
  /**
   * Changes with anything that could change the outcome, so that an edited experiment never takes
   * old results for new ones.
   */
  String key() {
    Fields identity =
        toFields().without("known").with("source", source.without("file").without("content"));
    return digest(Json.line(identity).getBytes(StandardCharsets.UTF_8));
  }

  /** Names the instance, wherever its file lies. */
  Fields content() {
    return source.has("content")
        ? Fields.of("content", source.text("content"))
        : source.without("file");
  }

  /** Equal for the runs that differ in their pipeline alone. */
  List<Object> block() {
    return List.of(set, content(), seed);
  }

  Trial withSource(Fields other) {
    return new Trial(set, instance, other, contender, pipeline, proof, seed, limits, known);
  }

  Trial withKnown(Known more) {
    return new Trial(set, instance, source, contender, pipeline, proof, seed, limits, more);
  }

  static String digest(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content), 0, 12);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  Fields toFields() {
    Fields json =
        Fields.of(
            "set",
            set,
            "instance",
            instance,
            "source",
            source,
            "contender",
            contender,
            "pipeline",
            pipeline.toFields(),
            "seed",
            seed,
            "limits",
            limits.toFields(),
            "known",
            known.toFields());
    return proof ? json.with("proof", true) : json;
  }

  static Trial from(Fields json) {
    return new Trial(
        json.text("set"),
        json.text("instance"),
        json.object("source"),
        json.text("contender"),
        Pipeline.from(json.object("pipeline")),
        json.flag("proof", false),
        json.whole("seed"),
        Allowance.DEFAULT.changedBy(json.object("limits")),
        Known.from(json.object("known")));
  }
}
