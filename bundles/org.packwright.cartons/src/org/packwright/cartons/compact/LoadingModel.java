package org.packwright.cartons.compact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.packwright.api.lp.MipModel;
import org.packwright.cartons.model.Carton;
import org.packwright.cartons.model.CartonRule;
import org.packwright.cartons.model.Dimensions;
import org.packwright.cartons.model.Order;
import org.packwright.cartons.model.Placement;

/**
 * Boxes in so many cartons of open dimensions. Each box has a carton, a corner and a turn, and two
 * boxes in one carton need an axis along which one precedes the other.
 */
final class LoadingModel {
  /** What the model minimises. */
  enum Goal {
    /** Any loading will do. */
    NONE,
    /** Length plus width plus height, the linear stand-in for the size. */
    EDGES,
    /** The volume or floor area itself. */
    SIZE
  }

  /** Lengths are scaled to about this range, where a solver's tolerances are meant to work. */
  private static final double LONGEST_EDGE = 100;

  final MipModel mip = new MipModel();
  private final Order order;
  private final double unit;
  private final int[] boxes;
  private final List<EdgeVariables> cartons = new ArrayList<>();
  private final int[] turned;

  /** By box, then by carton or by axis. */
  private final int[][] inCarton;

  private final int[][] corner;

  /** By the earlier box, the later box and the axis. */
  private final int[][][] precedes;

  LoadingModel(Order order, int[] counts, int cartonCount, Goal goal) {
    this.order = order;
    unit = Math.max(1, order.shapes().hull().x() / LONGEST_EDGE);
    boxes =
        IntStream.range(0, counts.length)
            .boxed()
            .sorted(Comparator.comparingLong(box -> -order.room(order.box(box).size())))
            .flatMapToInt(box -> IntStream.generate(() -> box).limit(counts[box]))
            .toArray();
    IntStream.range(0, cartonCount)
        .forEach(_ -> cartons.add(new EdgeVariables(mip, order, unit, goal == Goal.EDGES ? 1 : 0)));
    turned = new int[boxes.length];
    inCarton = new int[boxes.length][cartonCount];
    corner = new int[boxes.length][order.axes()];
    precedes = new int[boxes.length][boxes.length][order.axes()];
    for (int i = 0; i < boxes.length; i++) {
      contain(i);
      for (int j = 0; j < i; j++) {
        separate(j, i);
      }
    }
    for (int k = 0; k < cartonCount; k++) {
      contents(k, order::room, order.axes())
          .atMost((double) order.capacity() / Math.pow(unit, order.axes()), mip);
      if (goal == Goal.SIZE) {
        cartons
            .get(k)
            .chargeSize(
                order.stacking() && !order.byVolume()
                    ? new LinearExpression()
                    : contents(k, order::size, order.byVolume() ? 3 : 2));
      }
    }
  }

  private Dimensions size(int i) {
    return order.box(boxes[i]).size();
  }

  private LinearExpression contents(int carton, ToLongFunction<Dimensions> measure, int power) {
    LinearExpression sum = new LinearExpression();
    IntStream.range(0, boxes.length)
        .forEach(i ->
            sum.plus(
                (double) measure.applyAsLong(size(i)) / Math.pow(unit, power),
                inCarton[i][carton]));
    return sum;
  }

  /** Where a box ends along an axis. */
  private LinearExpression end(int i, int axis) {
    LinearExpression end =
        new LinearExpression()
            .plusConstant(size(i).along(axis) / unit)
            .plus((size(i).turned().along(axis) - size(i).along(axis)) / unit, turned[i]);
    return axis < order.axes() ? end.plus(1, corner[i][axis]) : end;
  }

  private void contain(int i) {
    turned[i] = mip.addInteger(0, 0, order.box(boxes[i]).stances().size() - 1);
    Arrays.setAll(corner[i], axis -> mip.addContinuous(0, 0, cartons.getFirst().most(axis)));
    LinearExpression oneCarton = new LinearExpression();
    for (int k = 0; k < cartons.size(); k++) {
      // Cartons are numbered by their first box.
      inCarton[i][k] = mip.addInteger(0, 0, k <= i ? 1 : 0);
      oneCarton.plus(1, inCarton[i][k]);
      EdgeVariables carton = cartons.get(k);
      for (int axis = 0; axis < 3; axis++) {
        end(i, axis)
            .plus(-1, carton.along(axis))
            .atMostIf(0, inCarton[i][k], carton.most(axis), mip);
        LinearExpression.of(carton.along(axis))
            .plus(-size(i).along(axis) / unit, inCarton[i][k])
            .atLeast(0, mip);
      }
    }
    oneCarton.between(1, 1, mip);
  }

  private void separate(int i, int j) {
    LinearExpression ways = new LinearExpression();
    for (int axis = 0; axis < order.axes(); axis++) {
      // Equal boxes are numbered along x.
      precedes[i][j][axis] = precedence(i, j, axis, true);
      precedes[j][i][axis] = precedence(j, i, axis, axis > 0 || boxes[i] != boxes[j]);
      ways.plus(1, precedes[i][j][axis]).plus(1, precedes[j][i][axis]);
    }
    if (boxes[i] == boxes[j] && j == i + 1) {
      LinearExpression.of(corner[i][0]).plus(-1, corner[j][0]).atMost(0, mip);
    }
    for (int k = 0; k < cartons.size(); k++) {
      new LinearExpression()
          .plus(1, ways)
          .plus(-1, inCarton[i][k])
          .plus(-1, inCarton[j][k])
          .atLeast(-1, mip);
    }
    ways.atMost(1, mip);
  }

  private int precedence(int first, int second, int axis, boolean allowed) {
    int variable = mip.addInteger(0, 0, allowed ? 1 : 0);
    end(first, axis)
        .plus(-1, corner[second][axis])
        .atMostIf(0, variable, cartons.getFirst().most(axis), mip);
    return variable;
  }

  /**
   * The cartons of a solution. Only its binary choices are read, and the positions are worked out
   * anew in whole units; empty if the solver's tolerances have let an invalid loading through.
   */
  Optional<List<Carton>> cartons(double[] values) {
    List<Carton> loaded = new ArrayList<>();
    for (int k = 0; k < cartons.size(); k++) {
      int carton = k;
      int[] members =
          IntStream.range(0, boxes.length).filter(i -> values[inCarton[i][carton]] > 0.5).toArray();
      if (members.length > 0) {
        loaded.add(carton(members, values));
      }
    }
    CartonRule rule = new CartonRule(order);
    return loaded.stream().allMatch(carton -> rule.admits(carton.column()))
        ? Optional.of(loaded)
        : Optional.empty();
  }

  private Carton carton(int[] members, double[] values) {
    Placement[] placed =
        IntStream.of(members)
            .mapToObj(i ->
                new Placement(
                    boxes[i], 0, 0, 0, values[turned[i]] > 0.5 ? size(i).turned() : size(i)))
            .toArray(Placement[]::new);
    for (int pass = 0; pass < members.length; pass++) {
      for (int a = 0; a < members.length; a++) {
        for (int b = 0; b < members.length; b++) {
          for (int axis = 0; axis < order.axes() && a != b; axis++) {
            if (values[precedes[members[a]][members[b]][axis]] > 0.5
                && placed[b].start(axis) < placed[a].end(axis)) {
              placed[b] = placed[b].movedTo(axis, placed[a].end(axis));
            }
          }
        }
      }
    }
    return new Carton(List.of(placed));
  }

  /** Cuts off the solutions that make the same choices as this one. */
  void exclude(double[] values) {
    List<Integer> chosen = new ArrayList<>();
    LinearExpression agreement = new LinearExpression();
    for (int i = 0; i < boxes.length; i++) {
      agreement.plus(
          1,
          values[turned[i]] > 0.5
              ? LinearExpression.of(turned[i])
              : new LinearExpression().plusConstant(1).plus(-1, turned[i]));
      IntStream.of(inCarton[i]).forEach(chosen::add);
      for (int j = 0; j < boxes.length; j++) {
        IntStream.of(precedes[i][j]).limit(i == j ? 0 : order.axes()).forEach(chosen::add);
      }
    }
    chosen.removeIf(variable -> values[variable] < 0.5);
    chosen.forEach(variable -> agreement.plus(1, variable));
    agreement.atMost(boxes.length + chosen.size() - 1, mip);
  }

  /**
   * A settled layout of all boxes as a start for a model of one carton that minimises its edges.
   */
  double[] start(Carton carton) {
    double[] start = new double[mip.variables().size()];
    cartons.getFirst().suggest(carton.dimensions(), start);
    List<Placement> placed =
        IntStream.of(boxes)
            .distinct()
            .boxed()
            .flatMap(box -> carton.placements().stream().filter(one -> one.box() == box))
            .toList();
    for (int i = 0; i < boxes.length; i++) {
      Placement box = placed.get(i);
      start[inCarton[i][0]] = 1;
      start[turned[i]] = box.size().equals(size(i)) ? 0 : 1;
      for (int axis = 0; axis < order.axes(); axis++) {
        start[corner[i][axis]] = box.start(axis) / unit;
      }
      for (int j = 0; j < i; j++) {
        Placement other = placed.get(j);
        int axis =
            IntStream.range(0, order.axes())
                .filter(a -> !box.meets(other, a))
                .findFirst()
                .orElseThrow();
        start[box.start(axis) < other.start(axis) ? precedes[i][j][axis] : precedes[j][i][axis]] =
            1;
      }
    }
    return start;
  }
}
