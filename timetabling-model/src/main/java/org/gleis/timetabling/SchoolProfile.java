package org.gleis.timetabling;

import java.io.IOException;
import java.util.List;
import org.gleis.api.Stability;
import org.gleis.timetabling.format.SchoolFiles;
import org.gleis.timetabling.generator.Generator;
import org.gleis.timetabling.generator.Profile;
import org.gleis.timetabling.input.InputException;

/** A kind of German grammar school, from which schools can be drawn at random. */
@Stability(Stability.Level.STABLE)
public final class SchoolProfile {
  /** The names of the paper's four schools. */
  public static final List<String> BUILT_IN = Profile.BUILT_IN;

  /** The names that {@link #assuming} takes: other readings of what the paper leaves open. */
  public static final List<String> ASSUMPTIONS = Profile.ASSUMPTIONS;

  final Profile profile;

  private SchoolProfile(Profile profile) {
    this.profile = profile;
  }

  /**
   * Loads one of {@link #BUILT_IN}, or else the properties file at this path.
   *
   * @throws InputException if the file is no profile
   */
  public static SchoolProfile load(String nameOrPath) throws IOException {
    return new SchoolProfile(Profile.load(nameOrPath));
  }

  /**
   * This profile with the keys of one of {@link #ASSUMPTIONS} laid over its own.
   *
   * @throws IllegalArgumentException if there is no such assumption
   */
  public SchoolProfile assuming(String assumption) {
    return new SchoolProfile(profile.assuming(assumption));
  }

  /** Its name, with any assumptions, as in {@code A+loose-bound}. */
  public String name() {
    return profile.name();
  }

  /**
   * Draws the school of one seed.
   *
   * @param heedTracks whether teachers are allocated with regard to tracks
   */
  public School generate(long seed, boolean heedTracks) {
    SchoolReader reader = SchoolReader.defaults();
    return new School(
        SchoolFiles.of(Generator.generate(profile, seed, heedTracks), reader.options()),
        reader,
        null);
  }
}
