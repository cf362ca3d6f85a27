package org.gleis.timetabling.repair;

import java.util.HashMap;
import java.util.Map;

public final class Tune {
  public static Map<String, Double> V = new HashMap<>();

  static double get(String k, double d) {
    return V.getOrDefault(k, d);
  }
}
