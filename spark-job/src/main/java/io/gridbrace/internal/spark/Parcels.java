package io.gridbrace.internal.spark;

import java.nio.ByteBuffer;
import java.util.List;
import org.apache.spark.Dependency;
import org.apache.spark.Partition;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.rdd.RDD;
import org.apache.spark.serializer.SerializerInstance;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.reflect.ClassTag;
import scala.reflect.ClassTag$;

/**
 * An RDD with one parcel in each partition. {@code parallelize} would do, but for the JSON that it
 * writes and parses on every call to draw the job in Spark's UI.
 */
final class Parcels extends RDD<Object> {
  static final ClassTag<Object> ANY = ClassTag$.MODULE$.AnyRef();
  private static final long serialVersionUID = 1;

  /** Each task gets its own partition, and not the others. */
  private final transient Partition[] packed;

  Parcels(SparkContext context, List<Parcel> parcels) {
    super(context, CollectionConverters.asScala(List.<Dependency<?>>of()).toSeq(), ANY);
    SerializerInstance kryo = context.env().serializer().newInstance();
    packed = new Partition[parcels.size()];
    for (int at = 0; at < packed.length; at++) {
      ByteBuffer buffer = kryo.serialize(parcels.get(at), ANY);
      byte[] bytes = new byte[buffer.remaining()];
      buffer.get(bytes);
      packed[at] = new Packed(at, bytes);
    }
  }

  @Override
  public Partition[] getPartitions() {
    return packed;
  }

  @Override
  public Iterator<Object> compute(Partition partition, TaskContext task) {
    ByteBuffer bytes = ByteBuffer.wrap(((Packed) partition).bytes);
    Object parcel = SparkEnv.get().serializer().newInstance().deserialize(bytes, ANY);
    return CollectionConverters.asScala(List.of(parcel).iterator());
  }

  private static final class Packed implements Partition {
    private static final long serialVersionUID = 1;

    private final int index;
    private final byte[] bytes;

    Packed(int index, byte[] bytes) {
      this.index = index;
      this.bytes = bytes;
    }

    @Override
    public int index() {
      return index;
    }
  }
}
