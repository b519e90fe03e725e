package org.packwright.record;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.api.data.Fields;
import org.packwright.api.lp.LpColumn;
import org.packwright.api.lp.LpRow;
import org.packwright.api.run.MasterAlgebra;

/** The JSON form of a master's algebra. */
final class AlgebraJson {
  private AlgebraJson() {}

  static Fields write(MasterAlgebra algebra) {
    Fields json =
        Fields.of(
            "constant",
            Reals.write(algebra.constant()),
            "step",
            Reals.write(algebra.step()),
            "exactCover",
            algebra.exactCover(),
            "feasibilityPhase",
            algebra.feasibilityPhase(),
            "rows",
            algebra.sideRows().stream()
                .map(row -> entries(row.lower(), row.upper(), row.columns(), row.coefficients()))
                .toList(),
            "auxiliaries",
            algebra.auxiliaries().stream().map(AlgebraJson::write).toList(),
            "restrictions",
            algebra.restrictions());
    return algebra.proof().map(proof -> json.with("proof", write(proof))).orElse(json);
  }

  private static Fields write(MasterAlgebra.Auxiliary auxiliary) {
    LpColumn variable = auxiliary.variable();
    return entries(variable.lower(), variable.upper(), variable.rows(), variable.coefficients())
        .with("name", auxiliary.name())
        .with("cost", Reals.write(variable.cost()))
        .with("value", Reals.write(auxiliary.value()));
  }

  private static Fields write(MasterAlgebra.LagrangianProof proof) {
    return Fields.of(
        "duals",
        Reals.write(proof.duals()),
        "dualValue",
        Reals.write(proof.dualValue()),
        "leastReducedCost",
        Reals.write(proof.leastReducedCost()),
        "mostBins",
        proof.mostBins(),
        "leastBinCost",
        Reals.write(proof.leastBinCost()));
  }

  private static Fields entries(double lower, double upper, int[] indices, double[] coefficients) {
    return Fields.of(
        "lower",
        Reals.write(lower),
        "upper",
        Reals.write(upper),
        "at",
        IntStream.of(indices).boxed().toList(),
        "coefficients",
        Reals.write(coefficients));
  }

  /** Reads the algebra of a master with so many rows of each sort and so many patterns. */
  static MasterAlgebra read(Fields json, int itemRows, int sideRows, int patterns) {
    int rows = itemRows + sideRows;
    if (json.rows("rows").size() != sideRows) {
      throw json.fault("the algebra needs one entry for each of the master's rows");
    }
    return new MasterAlgebra(
        Reals.read(json, "constant"),
        Reals.read(json, "step"),
        json.flag("exactCover", false),
        json.flag("feasibilityPhase", false),
        json.rows("rows").stream()
            .map(row ->
                new LpRow(
                    Reals.read(row, "lower"),
                    Reals.read(row, "upper"),
                    indices(row, patterns),
                    Reals.reals(row, "coefficients")))
            .toList(),
        json.rows("auxiliaries").stream().map(auxiliary -> auxiliary(auxiliary, rows)).toList(),
        json.texts("restrictions"),
        json.has("proof") ? Optional.of(proof(json.object("proof"), rows)) : Optional.empty());
  }

  private static MasterAlgebra.Auxiliary auxiliary(Fields json, int rows) {
    return new MasterAlgebra.Auxiliary(
        json.text("name"),
        new LpColumn(
            Reals.read(json, "cost"),
            Reals.read(json, "lower"),
            Reals.read(json, "upper"),
            indices(json, rows),
            Reals.reals(json, "coefficients")),
        Reals.read(json, "value"));
  }

  private static MasterAlgebra.LagrangianProof proof(Fields json, int rows) {
    if (json.numbers("duals").size() != rows) {
      throw json.fault("a proof needs one dual for each row");
    }
    return new MasterAlgebra.LagrangianProof(
        Reals.reals(json, "duals"),
        Reals.read(json, "dualValue"),
        Reals.read(json, "leastReducedCost"),
        json.whole("mostBins"),
        Reals.read(json, "leastBinCost"));
  }

  private static int[] indices(Fields json, int limit) {
    int[] indices = json.numbers("at").stream().mapToInt(BigDecimal::intValueExact).toArray();
    if (indices.length != json.numbers("coefficients").size()
        || IntStream.of(indices).anyMatch(index -> index < 0 || index >= limit)) {
      throw json.fault("each coefficient needs a place within the master");
    }
    return indices;
  }
}
