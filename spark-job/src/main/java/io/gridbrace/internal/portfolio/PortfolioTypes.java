package io.gridbrace.internal.portfolio;

import com.esotericsoftware.kryo.Kryo;
import io.gridbrace.internal.spark.Records;
import java.util.List;
import org.apache.spark.serializer.KryoRegistrator;

/** Registers a portfolio's tasks. */
public final class PortfolioTypes implements KryoRegistrator {
  @Override
  public void registerClasses(Kryo kryo) {
    Records.register(kryo, List.of(FrontierTask.class, FundingTask.class));
  }
}
