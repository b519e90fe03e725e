import java.util.Comparator;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.run.NodeDetail;
import org.packwright.workbench.NodeTab;
import org.packwright.workbench.Workbench;
import org.packwright.workbench.WorkbenchView;

/**
 * Shows how much room the selected node's LP solution leaves empty. Drop this file into the
 * plug-ins folder while the workbench runs. It is both a view and a tab of the Node view; yours
 * needs to be only one of them.
 */
@Component
public class WasteView implements WorkbenchView, NodeTab {
  @Override
  public String id() {
    return "example.waste";
  }

  @Override
  public String title() {
    return "Waste";
  }

  @Override
  public void create(Composite parent, Workbench workbench) {
    Label label = new Label(parent, SWT.WRAP);
    workbench.watch(
        label,
        () ->
            label.setText(
                workbench
                    .master()
                    .map(master -> describe(master, workbench))
                    .orElse("Select a node that has a master LP.")));
  }

  private static String describe(NodeDetail master, Workbench workbench) {
    return master.columns().stream()
        .filter(bin -> bin.value() > 1e-6)
        .sorted(Comparator.comparingDouble(NodeDetail.Bin::value).reversed())
        .map(bin -> {
          long capacity = workbench.binTypes().get(bin.column().binType()).capacity()[0];
          long load =
              master.items().stream()
                  .mapToLong(row -> row.size()[0] * bin.column().countOf(row.item()))
                  .sum();
          return "%.3f bins leave %d of %d empty".formatted(bin.value(), capacity - load, capacity);
        })
        .collect(Collectors.joining("\n"));
  }
}
