package org.packwright.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A campaign's figures as its report has them, for the workbench.
 *
 * @param tables those that have rows, the summary first and the single runs last
 * @param profile the corners of each pipeline's performance profile
 * @param faults a sentence for each contradiction among the runs
 */
public record CampaignReport(
    String name,
    int done,
    int planned,
    List<TitledTable> tables,
    Map<String, List<ProfilePoint>> profile,
    List<String> faults) {

  /** A table of texts. */
  public record TitledTable(String title, List<String> headings, List<List<String>> rows) {}

  /** The share of runs that took at most a factor of the fastest pipeline's time. */
  public record ProfilePoint(double factor, double share) {}

  /** Reads the plan and the results in a campaign's folder, also while it runs. */
  public static CampaignReport read(Path folder) throws IOException {
    Campaign campaign = new Campaign(folder);
    Plan plan = campaign.plan();
    Evaluation evaluation = new Evaluation(plan, campaign.outcomes(plan).values());
    Map<String, List<ProfilePoint>> profile = new LinkedHashMap<>();
    evaluation.profile.curves.forEach((name, points) ->
        profile.put(
            name,
            points.stream()
                .map(point -> new ProfilePoint(point.factor(), point.share()))
                .toList()));
    return new CampaignReport(
        plan.name(),
        evaluation.outcomes.size(),
        plan.trials().size(),
        Stream.concat(evaluation.tables().stream(), Stream.of(evaluation.runs()))
            .filter(table -> !table.rows().isEmpty())
            .map(table -> new TitledTable(table.title(), table.headings(), table.rows()))
            .toList(),
        profile,
        evaluation.faults());
  }
}
