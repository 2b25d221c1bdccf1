package io.gridbrace.internal.importer.survey;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridbrace.internal.importer.feeder.Branch;
import io.gridbrace.internal.importer.feeder.Feeder;
import io.gridbrace.internal.importer.feeder.Node;
import io.gridbrace.internal.importer.feeder.Notes;
import io.gridbrace.internal.network.Bus;
import java.awt.geom.Line2D;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class LineMapTest {
  @Test
  void theIndexFindsWhatAScanOfEveryLineDoes() {
    Random random = new Random(13);
    Feeder feeder = new Feeder("test");
    feeder.addNode("0", 12).position = new Bus.Point(0, 0);
    for (int at = 1; at < 300; at++) {
      Node from = feeder.nodes().get(random.nextInt(at));
      Node to = feeder.addNode("" + at, 12);
      double angle = random.nextDouble(2 * Math.PI);
      to.position =
          new Bus.Point(
              from.position.x() + 150 * Math.cos(angle), from.position.y() + 150 * Math.sin(angle));
      Branch.Kind kind = at % 5 == 0 ? Branch.Kind.UNDERGROUND : Branch.Kind.OVERHEAD;
      feeder.addBranch("" + at, from, to, kind, Complex.ZERO).lengthM = 150;
    }
    LineMap map =
        new LineMap(feeder, FeederPlane.of(feeder, null, buses -> Optional.empty(), new Notes()));
    int found = 0;
    for (int trial = 0; trial < 2000; trial++) {
      Coordinate at = new Coordinate(random.nextGaussian(0, 400), random.nextGaussian(0, 400));
      double least =
          feeder.branches().stream()
              .filter(line -> line.kind == Branch.Kind.OVERHEAD)
              .mapToDouble(line -> distance(line, at))
              .min()
              .orElseThrow();
      LineMap.Stretch nearest = map.nearest(at, 30);
      assertThat(nearest == null).isEqualTo(least > 30);
      if (nearest != null) {
        assertThat(distance(nearest.line(), at)).isLessThan(least + 1e-6);
        found++;
      }
    }
    assertThat(found).isBetween(200, 1800);
  }

  private static double distance(Branch line, Coordinate at) {
    Bus.Point from = line.from.position;
    Bus.Point to = line.to.position;
    return Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), at.x, at.y);
  }
}
