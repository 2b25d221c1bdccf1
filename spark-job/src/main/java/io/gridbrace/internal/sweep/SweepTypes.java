package io.gridbrace.internal.sweep;

import com.esotericsoftware.kryo.Kryo;
import io.gridbrace.internal.spark.Records;
import java.util.List;
import org.apache.spark.serializer.KryoRegistrator;

/** Registers a sweep's tasks. */
public final class SweepTypes implements KryoRegistrator {
  @Override
  public void registerClasses(Kryo kryo) {
    Records.register(kryo, List.of(PlanTask.class));
  }
}
