package org.camwright.internal.export.format;

import static org.camwright.internal.export.format.StepEntities.NO_NAME;
import static org.camwright.internal.export.format.StepEntities.list;
import static org.camwright.internal.export.format.StepEntities.real;
import static org.camwright.internal.export.format.StepEntities.text;
import static org.camwright.internal.export.format.StepEntities.typed;

import java.util.ArrayList;
import java.util.List;
import org.camwright.internal.core.geometry.Pose;
import org.camwright.internal.core.math.Vec;
import org.camwright.internal.core.units.Units;
import org.camwright.internal.export.solid.Solid;

/**
 * Writes solids as STEP AP214, in the job's units. A part is a product with one solid. An assembly
 * is a product that uses each part once, in a frame of its own. The file bears a fixed date, so
 * that its bytes repeat.
 */
public final class StepWriter {
  /** The distance within which a reader is to take two points as one. It is usual in CAD. */
  private static final double UNCERTAINTY_MM = 1e-5;

  /** A part of an assembly, with its back at z. */
  public record Component(String name, Solid solid, Pose pose, double z) {}

  /** The references to a product's definition and to its shape. */
  private record Product(String definition, String shape) {}

  private final StepEntities file = new StepEntities();
  private final Units units;
  private final String application;
  private final String length;
  private final String angle;
  private final String solidAngle;

  private StepWriter(Units units) {
    this.units = units;
    application =
        file.add("APPLICATION_CONTEXT", "'core data for automotive mechanical design processes'");
    file.add(
        "APPLICATION_PROTOCOL_DEFINITION",
        "'international standard','automotive_design',2000",
        application);
    String millimetre = file.complex("LENGTH_UNIT()", "NAMED_UNIT(*)", "SI_UNIT(.MILLI.,.METRE.)");
    length =
        switch (units) {
          case MM -> millimetre;
          case INCH -> inch(millimetre);
        };
    angle = file.complex("NAMED_UNIT(*)", "PLANE_ANGLE_UNIT()", "SI_UNIT($,.RADIAN.)");
    solidAngle = file.complex("NAMED_UNIT(*)", "SI_UNIT($,.STERADIAN.)", "SOLID_ANGLE_UNIT()");
  }

  public static String part(String name, Solid solid, Units units) {
    StepWriter writer = new StepWriter(units);
    writer.part(name, solid, writer.frame(Pose.REST, 0));
    return writer.finish(name);
  }

  public static String assembly(String name, List<Component> components, Units units) {
    StepWriter writer = new StepWriter(units);
    List<String> frames = new ArrayList<>(List.of(writer.frame(Pose.REST, 0)));
    components.forEach(component -> frames.add(writer.frame(component.pose, component.z)));
    Product whole = writer.product(name, "SHAPE_REPRESENTATION", frames);
    for (int i = 0; i < components.size(); i++) {
      writer.use(whole, components.get(i), i + 1, frames.get(i + 1));
    }
    return writer.finish(name);
  }

  private String inch(String millimetre) {
    String size = file.add("LENGTH_MEASURE_WITH_UNIT", measure(units.millimetres()), millimetre);
    return file.complex(
        typed("CONVERSION_BASED_UNIT", "'INCH'", size),
        "LENGTH_UNIT()",
        typed("NAMED_UNIT", file.add("DIMENSIONAL_EXPONENTS", "1.,0.,0.,0.,0.,0.,0.")));
  }

  private static String measure(double length) {
    return typed("LENGTH_MEASURE", real(length));
  }

  private String frame(Pose pose, double z) {
    return file.frame(
        pose.shift(),
        z,
        file.direction(Vec.ORIGIN, 1),
        file.direction(Vec.polar(1, pose.angle()), 0));
  }

  private Product part(String name, Solid solid, String origin) {
    String body = file.add("MANIFOLD_SOLID_BREP", text(name), StepShell.add(file, solid));
    return product(name, "ADVANCED_BREP_SHAPE_REPRESENTATION", List.of(origin, body));
  }

  private Product product(String name, String kind, List<String> items) {
    String label = text(name);
    String discipline = file.unnamed("PRODUCT_CONTEXT", application, "'mechanical'");
    String product = file.add("PRODUCT", label, label, NO_NAME, list(discipline));
    file.add("PRODUCT_RELATED_PRODUCT_CATEGORY", "'part',$", list(product));
    String definition =
        file.add(
            "PRODUCT_DEFINITION",
            "'design',''",
            file.unnamed("PRODUCT_DEFINITION_FORMATION", NO_NAME, product),
            file.add("PRODUCT_DEFINITION_CONTEXT", "'part definition'", application, "'design'"));
    String shape = file.add(kind, label, list(items), space());
    file.add("SHAPE_DEFINITION_REPRESENTATION", shapeOf(definition), shape);
    return new Product(definition, shape);
  }

  private String shapeOf(String definition) {
    return file.unnamed("PRODUCT_DEFINITION_SHAPE", NO_NAME, definition);
  }

  /** Each product has a space of its own, since a transformation must lead from one to another. */
  private String space() {
    String uncertainty =
        file.add(
            "UNCERTAINTY_MEASURE_WITH_UNIT",
            measure(units.fromMillimetres(UNCERTAINTY_MM)),
            length,
            "'distance_accuracy_value',''");
    return file.complex(
        "GEOMETRIC_REPRESENTATION_CONTEXT(3)",
        typed("GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT", list(uncertainty)),
        typed("GLOBAL_UNIT_ASSIGNED_CONTEXT", list(length, angle, solidAngle)),
        "REPRESENTATION_CONTEXT('','3D')");
  }

  private void use(Product whole, Component component, int number, String frame) {
    String origin = frame(Pose.REST, 0);
    Product part = part(component.name, component.solid, origin);
    String usage =
        file.add(
            "NEXT_ASSEMBLY_USAGE_OCCURRENCE",
            text(Integer.toString(number)),
            text(component.name),
            NO_NAME,
            whole.definition,
            part.definition,
            "$");
    String move = file.unnamed("ITEM_DEFINED_TRANSFORMATION", NO_NAME, origin, frame);
    String relation =
        file.complex(
            typed("REPRESENTATION_RELATIONSHIP", NO_NAME, NO_NAME, part.shape, whole.shape),
            typed("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION", move),
            "SHAPE_REPRESENTATION_RELATIONSHIP()");
    file.add("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION", relation, shapeOf(usage));
  }

  private String finish(String name) {
    return String.join(
        ";\n",
        "ISO-10303-21",
        "HEADER",
        typed("FILE_DESCRIPTION", list(text(name)), "'2;1'"),
        typed(
            "FILE_NAME", text(name), "'2000-01-01T00:00:00',(''),(''),'Camwright','Camwright',''"),
        "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'))",
        "ENDSEC",
        "DATA",
        file.data() + "ENDSEC",
        "END-ISO-10303-21;\n");
  }
}
