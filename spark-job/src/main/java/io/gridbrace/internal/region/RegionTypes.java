package io.gridbrace.internal.region;

import com.esotericsoftware.kryo.Kryo;
import io.gridbrace.internal.spark.Records;
import java.util.List;
import org.apache.spark.serializer.KryoRegistrator;

/** Registers what every regional command sends between JVMs, but for its own {@link Task}s. */
public final class RegionTypes implements KryoRegistrator {
  @Override
  public void registerClasses(Kryo kryo) {
    Records.register(kryo, List.of(RunContext.class, RunRequest.class, RunReport.class));
  }
}
