package org.gleis.kernel.basic;

import java.util.List;
import java.util.Optional;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Table;
import org.gleis.api.spi.Consistency;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** {@code basic.table}: domain consistency by a bit set of the rows that are still possible. */
public final class TablePruner extends BasicPruner<Table> {
  public TablePruner() {
    super("table", Table.class, Priority.NORMAL);
  }

  @Override
  public Propagator create(Table constraint, Setup setup) {
    List<IntVar> columns = constraint.variables();
    int[] firstColumn = columns.stream().mapToInt(columns::indexOf).toArray();
    List<List<Integer>> rows =
        constraint.rows().stream().filter(row -> isPossible(row, columns, firstColumn)).toList();
    return rows.isEmpty() ? new Truth(false) : new CompactTable(columns, rows, setup);
  }

  private static boolean isPossible(List<Integer> row, List<IntVar> columns, int[] firstColumn) {
    for (int c = 0; c < firstColumn.length; c++) {
      if (!columns.get(c).declared().contains(row.get(c))
          || !row.get(c).equals(row.get(firstColumn[c]))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Consistency consistency(Table constraint) {
    return Consistency.DOMAIN;
  }

  @Override
  public Optional<Table> sample(Sampler sampler) {
    int at = Samples.origin(sampler);
    int width = sampler.between(0, 4);
    List<IntVar> columns = sampler.variables(width, at - 1, at + 2);
    int most = sampler.between(0, 7) == 7 ? 200 : 12;
    return Optional.of(
        new Table(
            columns,
            Samples.listOf(
                sampler,
                0,
                most,
                () -> Samples.listOf(sampler, width, width, () -> at + sampler.between(-1, 2)))));
  }
}
