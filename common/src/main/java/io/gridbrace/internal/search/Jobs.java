package io.gridbrace.internal.search;

import io.gridbrace.internal.assessment.Estimate;
import io.gridbrace.internal.assessment.PriceJob;
import io.gridbrace.internal.assessment.ScanJob;
import io.gridbrace.internal.assessment.Tools;
import io.gridbrace.internal.assessment.VariantJob;
import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.shock.DamageSets;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Risk;
import java.util.List;

/** What travels between JVMs for a search. */
public final class Jobs {

  /** Every job, item and result. The types of their components are not listed. */
  public static final List<Class<?>> TYPES =
      List.of(
          Risk.class,
          Tools.class,
          VariantJob.class,
          PriceJob.class,
          Damage.class,
          Estimate.class,
          ScanJob.class,
          DamageSets.Slice.class,
          ScanJob.Found.class,
          KeyJob.class,
          SurveyJob.class,
          SurveyJob.Keys.class,
          ScreenJob.class,
          Plan.class);

  private Jobs() {}
}
