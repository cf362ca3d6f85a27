package org.gleis.cli;

import java.util.Iterator;
import org.gleis.timetabling.SchoolProfile;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Lists the assumptions of the generator for help and completion, and refuses other words. */
final class AssumptionNames implements Iterable<String>, ITypeConverter<String> {
  @Override
  public Iterator<String> iterator() {
    return SchoolProfile.ASSUMPTIONS.iterator();
  }

  @Override
  public String convert(String word) {
    if (!SchoolProfile.ASSUMPTIONS.contains(word)) {
      throw new TypeConversionException("'" + word + "' is none of " + String.join(", ", this));
    }
    return word;
  }
}
