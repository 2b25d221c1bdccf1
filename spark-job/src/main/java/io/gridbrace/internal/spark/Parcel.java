package io.gridbrace.internal.spark;

import java.util.List;

/** The items of one partition. */
record Parcel(List<?> items) {}
