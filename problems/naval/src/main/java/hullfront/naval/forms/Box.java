package hullfront.naval.forms;

import static hullfront.naval.forms.Dimensions.BEAM;
import static hullfront.naval.forms.Dimensions.DEPTH;
import static hullfront.naval.forms.Dimensions.DRAUGHT;
import static hullfront.naval.forms.Dimensions.LENGTH;

import hullfront.naval.geometry.Hull;
import hullfront.naval.geometry.SectionLoft;
import java.util.List;
import java.util.Map;

/** A rectangular barge. */
final class Box implements Form {
  @Override
  public String name() {
    return "box";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(LENGTH, BEAM, DEPTH, DRAUGHT);
  }

  @Override
  public Hull hull(Map<String, Double> values) {
    Dimensions given = new Dimensions(values);
    double length = given.get(LENGTH);
    double side = given.get(BEAM) / 2;
    double depth = given.get(DEPTH);
    double[] aft = {0, side, 0, 0, side, depth};
    double[] fore = {length, side, 0, length, side, depth};
    return new SectionLoft(new double[][] {aft, fore}).hull();
  }
}
