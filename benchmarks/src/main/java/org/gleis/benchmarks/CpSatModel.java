package org.gleis.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.constraint.Cumulative;
import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.constraint.Relation;
import org.gleis.api.constraint.Task;
import org.gleis.kernel.Model;

/** A schedule's model in CP-SAT. */
final class CpSatModel {
  static {
    Loader.loadNativeLibraries();
  }

  private final CpModel model = new CpModel();
  private final Map<IntVar, com.google.ortools.sat.IntVar> variables = new HashMap<>();
  private final Map<Task, IntervalVar> intervals = new HashMap<>();

  CpSatModel(Model source) {
    for (IntVar x : source.variables()) {
      variables.put(x, model.newIntVar(x.declared().min(), x.declared().max(), x.name()));
    }
    source.constraints().forEach(this::post);
  }

  private com.google.ortools.sat.IntVar of(IntVar x) {
    return Objects.requireNonNull(variables.get(x));
  }

  private IntervalVar interval(Task task) {
    return intervals.computeIfAbsent(
        task, t -> model.newFixedSizeIntervalVar(of(t.start()), t.length().declared().min(), ""));
  }

  private void post(Constraint constraint) {
    if (constraint instanceof Comparison c && c.relation() == Relation.GE) {
      model.addGreaterOrEqual(of(c.x()), LinearExpr.affine(of(c.y()), 1, c.offset()));
    } else if (constraint instanceof Disjunctive c) {
      model.addNoOverlap(c.tasks().stream().map(this::interval).toList());
    } else if (constraint instanceof Cumulative c) {
      CumulativeConstraint resource = model.addCumulative(c.capacity().declared().min());
      for (int i = 0; i < c.tasks().size(); i++) {
        resource.addDemand(interval(c.tasks().get(i)), c.demands().get(i).declared().min());
      }
    } else {
      throw new IllegalArgumentException("no translation for " + constraint);
    }
  }

  Schedule.Answer minimize(IntVar objective, Duration limit, boolean linearRelaxation) {
    model.minimize(of(objective));
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setNumWorkers(1)
        .setMaxTimeInSeconds((double) limit.toMillis() / 1000)
        .setLinearizationLevel(linearRelaxation ? 1 : 0);
    CpSolverStatus status = solver.solve(model);
    boolean solved = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
    return new Schedule.Answer(
        solved ? (int) solver.value(of(objective)) : Schedule.Answer.NONE,
        status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.INFEASIBLE,
        solver.numConflicts());
  }
}
