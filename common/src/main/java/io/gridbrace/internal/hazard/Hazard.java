package io.gridbrace.internal.hazard;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** The wind that a study plans for. Its direction is uniform. */
public sealed interface Hazard {

  /** The distribution of the year's peak gust. */
  sealed interface Annual extends Hazard {
    /** The logarithm of the gust, in mph, that a year exceeds with this probability. */
    double logGust(double exceedance);

    /** The same function, with all that does not depend on the probability worked out once. */
    default DoubleUnaryOperator logGusts() {
      return this::logGust;
    }

    /** The chance that a year exceeds the gust with this logarithm. */
    double exceedance(double logGust);

    /** The logarithms of the gusts at which the distribution has a corner, ascending. */
    double[] corners();

    /** The gust that is exceeded once in this many years. */
    default double gustMph(double years) {
      return FastMath.exp(logGust(1 / years));
    }
  }

  /** The paper's. */
  record Weibull(double scaleMph, double shape) implements Annual {
    @Override
    public double logGust(double exceedance) {
      return FastMath.log(scaleMph) + FastMath.log(-FastMath.log(exceedance)) / shape;
    }

    @Override
    public double exceedance(double logGust) {
      return FastMath.exp(-FastMath.exp(shape * (logGust - FastMath.log(scaleMph))));
    }

    @Override
    public double[] corners() {
      return new double[0];
    }
  }

  /** A site's 3-second gust that is exceeded once in this many years, as ASCE 7 gives it. */
  record DesignGust(double years, double mph) {}

  /**
   * Two or more design gusts, both figures rising. ln v is linear in ln ln T between them, which
   * makes each stretch a Weibull, and the end stretches run on.
   */
  record ReturnPeriods(List<DesignGust> gusts) implements Annual {
    public ReturnPeriods {
      gusts = List.copyOf(gusts);
    }

    /** The Weibull through this gust and the next. */
    public Weibull stretch(int first) {
      DesignGust low = gusts.get(first);
      DesignGust high = gusts.get(first + 1);
      double shape =
          FastMath.log(FastMath.log(high.years) / FastMath.log(low.years))
              / FastMath.log(high.mph / low.mph);
      return new Weibull(low.mph / FastMath.pow(FastMath.log(low.years), 1 / shape), shape);
    }

    @Override
    public double logGust(double exceedance) {
      return logGusts().applyAsDouble(exceedance);
    }

    @Override
    public DoubleUnaryOperator logGusts() {
      Weibull[] stretches =
          IntStream.range(0, gusts.size() - 1).mapToObj(this::stretch).toArray(Weibull[]::new);
      return exceedance -> {
        int at = 0;
        while (at + 1 < stretches.length && exceedance * gusts.get(at + 1).years < 1) {
          at++;
        }
        return stretches[at].logGust(exceedance);
      };
    }

    @Override
    public double exceedance(double logGust) {
      return stretch((int) Arrays.stream(corners()).filter(corner -> corner < logGust).count())
          .exceedance(logGust);
    }

    @Override
    public double[] corners() {
      return gusts.subList(1, gusts.size() - 1).stream()
          .mapToDouble(gust -> FastMath.log(gust.mph))
          .toArray();
    }
  }

  /** One gust speed. */
  record Storm(double speedMph) implements Hazard {}
}
