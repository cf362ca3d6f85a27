package org.gleis.timetabling;

import java.util.List;
import java.util.OptionalDouble;
import org.gleis.api.Stability;
import org.gleis.timetabling.study.Cell;

/** The runs of one row of a {@link TrackStudy} on one school. */
@Stability(Stability.Level.STABLE)
public final class StudyCell {
  private final Cell cell;

  StudyCell(Cell cell) {
    this.cell = cell;
  }

  /** The name of its row in files. */
  public String rowId() {
    return cell.row().id();
  }

  /** The name of its row in tables. */
  public String rowLabel() {
    return cell.row().label();
  }

  /** The name of the profile, with any assumptions. */
  public String school() {
    return cell.profile().name();
  }

  /** The name of the profile without them. */
  public String profile() {
    return cell.profile().baseName();
  }

  /** What was {@linkplain SchoolProfile#assuming assumed} of the profile. */
  public List<String> assumptions() {
    return cell.profile().assumptions();
  }

  /** The problems that were tried. */
  public int runs() {
    return cell.runs();
  }

  /** Those that got a timetable. */
  public int solved() {
    return cell.solved();
  }

  /** Those that the search proved to have none. */
  public int impossible() {
    return cell.impossible();
  }

  /** Those at which it met its limit. */
  public int gaveUp() {
    return cell.gaveUp();
  }

  /** Those in which a teacher has too many periods in a track, whatever the search did. */
  public int overloaded() {
    return cell.overloaded();
  }

  /** Those that it solved and the row with tracks only in allocation did not. */
  public int gained() {
    return cell.gained();
  }

  /** Those that only that row solved. */
  public int lost() {
    return cell.lost();
  }

  /** The two-sided p-value of the exact sign test on the gained and the lost problems. */
  public double signTest() {
    return cell.signTest();
  }

  /** The share that was solved, in percent. */
  public double percent() {
    return cell.percent();
  }

  /** The lower end of that share's 95% interval. */
  public double low() {
    return cell.low();
  }

  /** Its upper end. */
  public double high() {
    return cell.high();
  }

  /** The share that the paper gives, in percent. */
  public OptionalDouble published() {
    return cell.published();
  }

  /** The dead ends of a run. */
  public double meanDeadEnds() {
    return cell.meanDeadEnds();
  }

  /** The processor time of a run. */
  public double meanMillis() {
    return cell.meanMillis();
  }
}
